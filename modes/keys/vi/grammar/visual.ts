// Visual mode's state: the selection now, and the one before.
import {
  between,
  type Buffer,
  compare,
  type Editor,
  pos,
  type Window,
} from "../../../../core/mod.ts";
import { before, charAt, lineEnd } from "../../../text/mod.ts";
import { lastSelectionKinds } from "../../../editing/marks/mod.ts";
import { goalOf, place } from "../cursor.ts";
import type { Kind, Selected, Shape } from "./region.ts";

/** What the marks `<` and `>` do not tell of a past selection. */
interface Past {
  readonly goal: number | undefined;
  /** The cursor was at its start. */
  readonly backward: boolean;
  /** The columns of its start and end, which the marks of whole lines lose. */
  readonly cols: readonly [number, number];
}

const LABELS = { char: "VISUAL", line: "V-LINE", block: "V-BLOCK" };

export class Visual {
  /** The size of the last selection that an operator worked on. */
  lastShape: Shape | undefined;
  /** The window that has the selection. */
  #window: Window | undefined;
  #narrow: Selected | undefined;
  readonly #past = new WeakMap<Buffer, Past>();

  constructor(private readonly e: Editor) {
    e.modes.define("visual", {
      doc: "Motions and text objects select text, and an operator then works on it.",
      label: () => LABELS[e.window.selection?.kind ?? "char"],
      cursor: "block",
      tabEnd: true,
    });
    e.addEventListener("mode", ({ mode }) => {
      if (mode === "visual") this.#adopt();
      // A prompt, as for a search, leaves the selection alone.
      else if (mode === "normal" || mode === "insert" || mode === "replace") this.#drop();
    });
    e.addEventListener("focus", () => {
      if (!this.#window || this.#window === e.window && e.window.selection) return;
      this.#drop();
      if (e.mode === "visual") e.mode = "normal";
    });
    e.onUnload(() => this.#drop());
  }

  get selected(): Selected | undefined {
    if (!this.#window) return undefined;
    const { selection, cursor, goal } = this.#window;
    return selection &&
      { kind: selection.kind, anchor: selection.anchor, cursor, toEnd: goal === Infinity };
  }

  /** The selection that `gv` brings back. */
  get previous(): Selected | undefined {
    const { e } = this, { text } = e.buffer, past = this.#past.get(e.buffer);
    const [first, last] = [..."<>"].map((name) => e.marks.get(name)?.position);
    if (!first || !last || !text.hasLine((past?.backward ? last : first).line)) return undefined;
    const kind = lastSelectionKinds.get(e.buffer) ?? "char";
    const [from, to] = [first, last].map((at, i) =>
      text.clamp(past && kind === "line" ? pos(at.line, past.cols[i]) : at)
    );
    const [anchor, cursor] = past?.backward ? [to, from] : [from, to];
    return { kind, anchor, cursor, toEnd: past?.goal === Infinity };
  }

  /** Makes this the selection, entering visual mode if need be. */
  select({ kind, anchor, cursor, toEnd }: Selected): void {
    place(this.e, cursor, toEnd ? Infinity : undefined);
    this.e.window.selection = { kind, anchor, inclusive: true };
    this.e.mode = "visual";
  }

  /** Changes the kind of the selection, or starts one at the cursor. */
  setKind(kind: Kind): void {
    const { window } = this.e;
    // The cursor is about to show at a tab's start, and must still aim for its end.
    if (charAt(window.buffer.text, window.cursor) === "\t") window.goal = goalOf(this.e);
    window.selection = { kind, anchor: this.selected?.anchor ?? window.cursor, inclusive: true };
    this.e.mode = "visual";
  }

  /** Makes the selection whole lines for one command. `gv` brings it back as it was. */
  widen(): void {
    this.#narrow = this.selected;
    this.setKind("line");
  }

  /** Keeps a selection for `gv` and the marks `<` and `>`. */
  remember({ kind, anchor, cursor, toEnd }: Selected): void {
    const { e } = this, { from, to } = between(anchor, cursor);
    const backward = compare(cursor, anchor) < 0, goal = toEnd ? Infinity : undefined;
    this.#past.set(e.buffer, { goal, backward, cols: [from.col, to.col] });
    lastSelectionKinds.set(e.buffer, kind);
    if (!e.has("marks")) return;
    e.marks.set("<", kind === "line" ? pos(from.line) : from);
    e.marks.set(">", kind === "line" ? lineEnd(e.buffer.text, to.line) : to);
  }

  /** Takes over a selection that a plugin made, or starts one. */
  #adopt(): void {
    const window = this.#window = this.e.window, { selection, cursor, buffer } = window;
    if (selection?.inclusive) return;
    let anchor = selection?.anchor ?? cursor;
    if (compare(anchor, cursor) > 0) anchor = before(buffer.text, anchor);
    else if (compare(anchor, cursor) < 0) window.cursor = before(buffer.text, cursor);
    window.selection = { kind: selection?.kind ?? "char", anchor, inclusive: true };
  }

  #drop(): void {
    const window = this.#window, selected = this.#narrow ?? this.selected;
    if (!window) return;
    if (selected && window.buffer === this.e.buffer) this.remember(selected);
    window.selection = this.#window = this.#narrow = undefined;
  }
}
