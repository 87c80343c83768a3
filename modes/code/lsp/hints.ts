// Inlay hints, for the lines around each cursor.
import {
  type Buffer,
  type Decoration,
  type DecorationLayer,
  type Editor,
  type LineRange,
  pos,
} from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import { clipped } from "../../text/mod.ts";
import type { Clients } from "./clients.ts";
import { oneLine } from "./places.ts";
import { positionOf, toRange } from "./positions.ts";
import type { InlayHint } from "./protocol/types.ts";

const FEATURE = "textDocument/inlayHint";
/** The lines that are asked about on each side of the cursor, and the milliseconds before that. */
const AROUND = 300, DELAY = 150;
const LONGEST = 40, MOST_HINTS = 5000;

function decorationOf(buffer: Buffer, { position, label, paddingLeft, paddingRight }: InlayHint) {
  const whole = oneLine(
    typeof label === "string" ? label : label.map(({ value }) => value).join(""),
  );
  const text = clipped(whole, LONGEST);
  const at = buffer.text.clamp(positionOf(position));
  const inline = [{
    text: `${paddingLeft ? " " : ""}${text}${paddingRight ? " " : ""}`,
    face: "lsp.hint",
  }];
  return { from: at, to: at, inline } satisfies Decoration;
}

export class Hints {
  readonly #layer: DecorationLayer;
  readonly #asked = new WeakMap<Buffer, LineRange & { controller: AbortController }>();
  readonly #updating: Delayed;

  constructor(private readonly e: Editor, private readonly clients: Clients) {
    this.#layer = e.decorations.layer();
    this.#updating = new Delayed(e, DELAY, () => this.#update());
    e.faces.define("lsp.hint", { dim: true, italic: true });
    e.addEventListener("option", ({ name }) => name === "inlayhints" && this.#updating.schedule());
    e.addEventListener("focus", () => this.refresh());
    e.addEventListener("cursormove", ({ window: { buffer }, cursor: { line } }) => {
      const asked = this.#asked.get(buffer);
      if (asked && Math.abs(line - (asked.start + asked.end) / 2) > AROUND / 2) this.refresh();
    });
  }

  refresh(): void {
    const wanted = this.e.windows.list().some(({ buffer }) => buffer.options.get("inlayhints"));
    if (wanted && !this.e.launch.batch) this.#updating.schedule();
  }

  #update(): void {
    const { e } = this, windows = [...e.windows.list(), e.window];
    const lines = new Map(windows.map(({ buffer, cursor }) => [buffer, cursor.line]));
    for (const buffer of e.buffers.list()) {
      const line = lines.get(buffer), isOn = buffer.options.get("inlayhints");
      this.#asked.get(buffer)?.controller.abort();
      this.#asked.delete(buffer);
      if (!isOn || !this.clients.offering(buffer, FEATURE)[0]) this.#layer.clear(buffer);
      else if (line !== undefined) this.#fetch(buffer, line).catch(() => {});
    }
  }

  async #fetch(buffer: Buffer, line: number): Promise<void> {
    const [client] = this.clients.offering(buffer, FEATURE), controller = new AbortController();
    const start = line - AROUND, end = line + AROUND, { text, version } = buffer;
    this.#asked.set(buffer, { start, end, controller });
    const range = toRange({ from: pos(Math.max(0, start)), to: text.clamp(pos(end, Infinity)) });
    const hints = await this.clients.askOne(
      client,
      { buffer, version },
      FEATURE,
      { range },
      controller.signal,
    );
    if (controller.signal.aborted) return;
    this.#layer.replace(
      buffer,
      (hints ?? []).slice(0, MOST_HINTS).map((it) => decorationOf(buffer, it)),
    );
  }
}
