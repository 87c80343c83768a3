// Visual mode's state: the selection now, and the one before.
import {
  between,
  type Buffer,
  compare,
  type Editor,
  pos,
  type Position,
  type Window,
} from "../../../../core/mod.ts";
import { atColumn, before, charAt, columnAt, foldEdge, virtualColumn } from "../../../text/mod.ts";
import { lastSelectionKinds, LINE_SELECTION_ENDS } from "../../../editing/marks/mod.ts";
import { goalOf, place } from "../cursor.ts";
import { allows, isVirtual, isVirtualNow } from "../virtual.ts";
import type { Kind, Selected } from "./region.ts";
import type { Shape } from "./shape.ts";

/** What the marks `<` and `>` do not tell of a past selection. */
interface Past {
  readonly goal: number | undefined;
  /** The cursor was at its start. */
  readonly backward: boolean;
  /** With `virtualedit`, the cells by which its anchor and its cursor were right of their marks. */
  readonly overhangs: readonly number[] | undefined;
}

const LABELS = { char: "VISUAL", line: "V-LINE", block: "V-BLOCK" };

export class Visual {
  /** The size of the last selection that an operator worked on. */
  lastShape: Shape | undefined;
  /** While a command goes through several cursors, the last selection of the current one. */
  own: Selected | undefined;
  /** The window that has the selection. */
  #window: Window | undefined;
  #narrow: Selected | undefined;
  #toEnds = false;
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
    if (!selection) return undefined;
    const { kind, anchor, anchorColumn } = selection;
    const virtual = anchorColumn === undefined ? undefined : { anchor: anchorColumn, cursor: goal };
    return { kind, anchor, cursor, toEnd: goal === Infinity || this.#toEnds, virtual };
  }

  /** The selection that `gv` brings back. */
  get previous(): Selected | undefined {
    if (this.own && !this.selected) return this.own;
    const { e } = this, { text } = e.buffer, past = this.#past.get(e.buffer);
    const [first, last] = [..."<>"].map((name) => e.marks.get(name)?.position);
    if (!first || !last || !text.hasLine((past?.backward ? last : first).line)) return undefined;
    const kind = lastSelectionKinds.get(e.buffer) ?? "char";
    const [from, to] = [first, last].map((at, i) => {
      const exact = kind === "line" && e.marks.get(LINE_SELECTION_ENDS[i])?.position;
      return text.clamp(exact ? pos(at.line, exact.col) : at);
    });
    const [anchor, cursor] = past?.backward ? [to, from] : [from, to];
    const toEnd = past?.goal === Infinity, tabstop = e.options.get("tabstop");
    if (!past?.overhangs) return { kind, anchor, cursor, toEnd };
    const aims = [anchor, cursor].map((at, i) => columnAt(text, at, tabstop) + past.overhangs![i]);
    const [start, end] = [anchor, cursor].map(({ line }, i) =>
      atColumn(text, line, aims[i], tabstop)
    );
    return {
      kind,
      anchor: start,
      cursor: end,
      toEnd,
      virtual: { anchor: aims[0], cursor: aims[1] },
    };
  }

  /** Makes this the selection, entering visual mode if need be. */
  select({ kind, anchor, cursor, toEnd, virtual }: Selected): void {
    place(this.e, cursor, toEnd ? Infinity : virtual?.cursor);
    this.#anchor(kind, anchor, virtual?.anchor);
  }

  /** Changes the kind of the selection, or starts one at the cursor. */
  setKind(kind: Kind): void {
    const { e, selected } = this, { window } = e, char = charAt(window.buffer.text, window.cursor);
    // Once the cursor can be in any column, it would jump to the one that it aims for.
    const frees = kind === "block" && allows(e, "block") && !isVirtualNow(e);
    if (frees && (char === "" || char === "\t") && window.goal !== Infinity) {
      window.goal = undefined;
    }
    // The cursor is about to show at a tab's start, and must still aim for its end.
    if (char === "\t") window.goal = goalOf(e);
    if (selected) this.#anchor(kind, selected.anchor, selected.virtual?.anchor);
    else this.#anchor(kind, window.cursor, window.goal);
  }

  #anchor(kind: Kind, anchor: Position, aim: number | undefined): void {
    const { e } = this, { text, options } = e.buffer;
    const isFree = isVirtual(e) || kind === "block" && allows(e, "block");
    const free = isFree &&
      { anchorColumn: virtualColumn(text, anchor, aim, options.get("tabstop")) };
    e.window.selection = { kind, anchor, inclusive: true, ...free };
    e.mode = "visual";
  }

  /** Makes the selection take all of a closed fold at either end. */
  coverFolds(): void {
    const { window } = this.e, selected = window.hidesLines && this.selected;
    if (!selected) return;
    const direction = compare(selected.anchor, selected.cursor) <= 0 ? 1 : -1;
    const anchor = foldEdge(window, selected.anchor, -direction);
    const cursor = foldEdge(window, selected.cursor, direction);
    if (compare(cursor, selected.cursor) !== 0) place(this.e, cursor, window.goal);
    if (compare(anchor, selected.anchor) !== 0) this.#anchor(selected.kind, anchor, undefined);
  }

  /** Makes the selection whole lines for one command. `gv` brings it back as it was. */
  widen(): void {
    this.#narrow = this.selected;
    this.setKind("line");
  }

  /** Makes a block reach the ends of its lines, for one command. */
  reachEnds(): void {
    this.#toEnds = true;
  }

  /** Keeps a selection for `gv` and the marks `<` and `>`. */
  remember({ kind, anchor, cursor, toEnd, virtual }: Selected): void {
    const { e } = this, { from, to } = between(anchor, cursor);
    const backward = compare(cursor, anchor) < 0, goal = toEnd ? Infinity : undefined;
    const { text, options } = e.buffer, tabstop = options.get("tabstop");
    const overhang = (at: Position, aim: number | undefined) =>
      virtualColumn(text, at, aim, tabstop) - columnAt(text, at, tabstop);
    const overhangs = virtual &&
      [overhang(anchor, virtual.anchor), overhang(cursor, virtual.cursor)];
    this.#past.set(e.buffer, { goal, backward, overhangs });
    lastSelectionKinds.set(e.buffer, kind);
    if (!e.has("marks")) return;
    e.marks.set("<", kind === "line" ? pos(from.line) : from);
    e.marks.set(">", kind === "line" ? pos(to.line, Infinity) : to);
    if (kind === "line") [from, to].forEach((at, i) => e.marks.set(LINE_SELECTION_ENDS[i], at));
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
    this.#toEnds = false;
  }
}
