import { type Buffer, type Editor, pos, type Window } from "../../../core/mod.ts";
import type {} from "../../editing/status/mod.ts";
import type { PlaceList } from "./list.ts";

const USUAL_HEIGHT = 10;

/** The window that shows the list, a line for each entry. */
export class ListWindow {
  #buffer: Buffer | undefined;

  constructor(private readonly e: Editor, private readonly list: PlaceList) {
    e.faces.define("quickfix.current", { bold: true, underline: true });
    e.faces.define("quickfix.place", { fg: 4 });
    e.screen.addHighlighter({
      spans: ({ buffer }, line) => {
        if (buffer !== this.#buffer || !list.entries[line]?.place) return undefined;
        const text = buffer.line(line), end = text.length - list.entries[line].text.length;
        const place = { from: 0, to: end, face: "quickfix.place" };
        return line === list.index
          ? [place, { from: 0, to: text.length, face: "quickfix.current" }]
          : [place];
      },
    });
    if (e.has("status")) {
      e.status.add("quickfix", {
        side: "left",
        order: 15,
        text: ({ buffer }) => buffer === this.#buffer ? list.title : undefined,
      });
    }
    e.onUnload(() => this.close());
  }

  get #window(): Window | undefined {
    return this.e.windows.list().find(({ buffer }) => buffer === this.#buffer);
  }

  open(height?: number): void {
    const { e } = this;
    if (!this.#window) {
      this.close();
      const window = e.windows.split("bottom");
      const buffer = this.#buffer = e.buffers.create({ name: "[Quickfix List]", scratch: true });
      window.show(buffer);
      window.options.set("wrap", false);
      e.windows.move(window, "bottom");
      e.keys.bind("normal", "<CR>", "quickfix.visit", { buffer });
      height ??= Math.min(USUAL_HEIGHT, e.screen.height >> 1);
      this.refill();
    }
    if (height) e.windows.resize(this.#window!, { height: height + 1 });
    e.windows.focus(this.#window!);
  }

  close(): void {
    const { e } = this, window = this.#window;
    if (window && e.windows.list().length > 1) e.windows.close(window);
    if (this.#buffer) e.buffers.close(this.#buffer);
    this.#buffer = undefined;
  }

  /** Shows the list's new entries. */
  refill(): void {
    const buffer = this.#buffer;
    if (!buffer) return;
    buffer.options.set("modifiable", true);
    buffer.setText(this.list.entries.map((entry) => `${this.list.row(entry)}\n`).join(""));
    buffer.options.set("modifiable", false);
    this.showCurrent();
  }

  showCurrent(): void {
    if (this.#window) this.#window.cursor = pos(this.list.index);
  }

  /** Makes a window other than this one current, so that a file can be shown there. */
  leave(): void {
    const { windows, window } = this.e;
    if (window.buffer !== this.#buffer) return;
    windows.focus(
      windows.previous ?? windows.list().find((it) => it !== window) ?? windows.split("top"),
    );
  }
}
