// What the selected item holds, shown with the list. Loaded with the first picker.
import {
  type Buffer,
  type Dispose,
  type Editor,
  Failure,
  messageOf,
  pos,
  type StyledText,
  type Surface,
} from "../../../core/mod.ts";
import type { Choices, PreviewPlace } from "./api.ts";

/** Milliseconds from a frame to the work on its preview, so that a held key is not slowed. */
const DELAY = 15;
const LARGEST_FILE = 8e6;

interface Picture {
  /** The line that is shown first, before any scrolling. */
  top(height: number): number;
  has(line: number): boolean;
  draw(row: Surface, line: number): void;
}

function ofLines(lines: readonly StyledText[]): Picture {
  return {
    top: () => 0,
    has: (line) => line < lines.length,
    draw(row, line) {
      const parts = lines[line];
      let column = 0;
      for (const { text, face } of typeof parts === "string" ? [{ text: parts }] : parts) {
        column = row.write(0, column, text, ...face ? [face] : []);
      }
    },
  };
}

const note = (text: string): Picture => ofLines([[{ text, face: "picker.detail" }]]);

function ofBuffer(e: Editor, buffer: Buffer, { position, end }: PreviewPlace): Picture {
  const { line: marked, col } = position ?? pos(-1);
  return {
    top: (height) => Math.max(0, marked - (height >> 1)),
    has: (line) => buffer.text.hasLine(line),
    draw(row, line) {
      const digits = String(marked + 100).length, { width } = row;
      const left = row.write(0, 0, `${String(line + 1).padStart(digits)} `, "picker.detail");
      const area = row.part({ top: 0, left, width, height: 1 });
      const first = line === marked && col > area.width - 10 ? col - (area.width >> 1) : 0;
      const text = buffer.text.lineSlice(line, first, first + 2 * width);
      const { spans } = e.emit("previewline", { buffer, line, spans: [] });
      const match = {
        from: col,
        to: end?.line === line ? end.col : Infinity,
        face: "picker.match",
      };
      const all = line === marked && end ? [...spans, match] : spans;
      const cuts = all.flatMap(({ from, to }) => [from - first, to - first]);
      let from = 0, column = 0;
      for (const to of [...cuts, Infinity].sort((a, b) => a - b)) {
        if (to <= from || from >= text.length) continue;
        const over = all.filter((span) => span.from <= first + from && first + from < span.to);
        column = area.write(0, column, text.slice(from, to), ...over.map(({ face }) => face));
        from = to;
      }
      if (line === marked) row.paint(0, 0, left - 1, "picker.selected");
    },
  };
}

export class Previewer<T> {
  #item: T | undefined;
  #picture = ofLines([]);
  #scrolled = 0;
  #stop: Dispose | undefined;
  /** Holds the file that is shown, unless that is open: opening it would set off its plugins. */
  #scratch: Buffer | undefined;
  #path: string | undefined;

  constructor(private readonly e: Editor, private readonly choices: Choices<T>) {}

  scroll(lines: number): void {
    this.#scrolled += lines;
  }

  draw(surface: Surface, item: T | undefined): void {
    if (item !== this.#item) {
      this.#item = item;
      this.#stop?.();
      this.#stop = this.e.after(DELAY, () => this.#load(item));
    }
    const picture = this.#picture, { width, height } = surface, home = picture.top(height);
    let top = Math.max(0, home + this.#scrolled);
    while (top > home && !picture.has(top + height - 1)) top--;
    this.#scrolled = top - home;
    surface.clear();
    for (let y = 0; y < height && picture.has(top + y); y++) {
      picture.draw(surface.part({ top: y, left: 0, width, height: 1 }), top + y);
    }
  }

  close(): void {
    this.#stop?.();
    if (this.#scratch) this.e.buffers.close(this.#scratch);
  }

  async #load(item: T | undefined): Promise<void> {
    this.#scrolled = 0;
    try {
      const given = item !== undefined && this.choices.preview!(item) || [];
      const preview = given instanceof Promise ? await given : given;
      if (item !== this.#item) return;
      this.#picture = "source" in preview
        ? ofBuffer(this.e, this.#bufferOf(preview.source), preview)
        : ofLines(preview);
    } catch (error) {
      if (item === this.#item) this.#picture = note(messageOf(error));
      if (!(error instanceof Failure)) throw error;
    } finally {
      this.e.screen.invalidate();
    }
  }

  #bufferOf(source: Buffer | string): Buffer {
    if (typeof source !== "string") return source;
    const { e } = this, path = e.files.resolve(source), open = e.buffers.find(path);
    if (open || path === this.#path) return open ?? this.#scratch!;
    const info = e.files.stat(path);
    if (info?.kind !== "file") throw new Failure(info ? "Not a plain file" : "No such file");
    if (info.size > LARGEST_FILE) throw new Failure(`Over ${LARGEST_FILE / 1e6} MB: not previewed`);
    const text = e.files.readText(path);
    if (text.read(pos(0), pos(20, 1000)).includes("\0")) throw new Failure("A binary file");
    const buffer = this.#scratch ??= e.buffers.create({ name: "[Preview]", scratch: true });
    buffer.setText(text);
    this.#path = path;
    e.emit("previewfile", { buffer, path });
    return buffer;
  }
}
