// The grammar with several cursors: each command runs at every one, with what vi keeps for that one.
import {
  type Call,
  carried,
  compare,
  type Editor,
  pos,
  type Position,
  type Run,
  type Task,
} from "../../../../core/mod.ts";
import {
  allCursors,
  followingUndo,
  mainCursor,
  noteStep,
  Sweep,
} from "../../../editing/cursors/mod.ts";
import { onChar } from "../../../text/mod.ts";
import { allows } from "../virtual.ts";
import type { Grammar } from "./grammar.ts";
import type { Covered, Selected } from "./region.ts";
import type { Recording } from "./repeater.ts";

/** What a cursor has while another is current. It is changed in place: a weak map is dear to write to. */
interface Kept {
  /** Where it was then. */
  at: Position;
  /** Takes up its insertion again. */
  resume: (() => void) | undefined;
  /** Which spell of typing that belongs to. */
  spell: number;
  /** Its selection, or else the last that it had. */
  selected: Selected | undefined;
  /** Its own last change, which has what was typed and how much was selected there. */
  change?: { readonly recording: Recording | undefined; readonly edition: number };
}

export class Cursors {
  /** The command that is going through the cursors. */
  #sweep: Sweep | undefined;
  #kept = new WeakMap<object, Kept>();
  /** Counts the spells of typing. Leaving insert mode at just the main cursor ends it for them all. */
  #spell = 0;
  /** The last change that was made at the cursors, and how many there have been. */
  #change: Recording | undefined;
  #edition = 0;
  private readonly e: Editor;

  constructor(private readonly grammar: Grammar) {
    const e = this.e = grammar.e;
    e.addEventListener("mode", ({ mode }) => {
      if (this.#sweep || !["normal", "visual", "insert", "replace"].includes(mode)) return;
      if (mode === "normal") this.#spell++;
      this.#align();
    });
  }

  /** Runs a command at each cursor. */
  *atEach(run: Run, call: Call): Task<unknown> {
    const { e, grammar } = this, { prefixes, repeater, visual } = grammar;
    const outer = this.#sweep, prefix = prefixes.take(), { last } = repeater;
    // Entering insert mode has seen to that, and a typed key should not pay for it.
    if (e.mode !== "insert") this.#align();
    const main = e.window.cursorId;
    let change: Recording | undefined;
    const isOwn = last === this.#change;
    let given = last;
    this.#park(main);
    const sweep = this.#sweep = new Sweep(e, {
      enter: (id) => {
        prefixes.pending = prefix;
        const own = this.#resume(id)?.change;
        repeater.last = given = isOwn && own?.edition === this.#edition ? own.recording : last;
      },
      leave: (id) => {
        const kept = this.#park(id), recording = repeater.last;
        if (recording === given) return;
        if (!change || id === main) change = recording;
        kept.change = { recording, edition: this.#edition + 1 };
      },
    }, () => run(call));
    try {
      return yield* sweep.run();
    } finally {
      this.#sweep = outer;
      prefixes.take();
      repeater.last = change ?? last;
      if (change) [this.#change, this.#edition] = [change, this.#edition + 1];
      this.#resume(e.window.cursorId);
      visual.own = undefined;
      noteStep(e, sweep.cursors);
      if (e.mode === "normal") this.#align();
    }
  }

  /** Runs a command at the main cursor alone. */
  *once(run: Run, call: Call): Task<unknown> {
    try {
      return yield* followingUndo(this.e, () => run(call));
    } finally {
      this.#align();
    }
  }

  ask<T>(question: () => Task<T>): Task<T> {
    return this.#sweep ? this.#sweep.ask(question) : question();
  }

  /** An operator is about to change a region, which the cursors in there must not do again. */
  claim({ kind, to }: Covered): void {
    if (kind !== "block") this.#sweep?.claim(kind === "line" ? pos(to.line + 1) : to);
  }

  #park(id: object): Kept {
    const { e, grammar } = this, resume = grammar.suspendTyping();
    const kept = this.#kept.get(id), { visual } = grammar;
    const selected = visual.selected ?? visual.own ?? this.#selectedBefore(kept);
    if (!kept) {
      return this.#kept.set(id, { at: e.cursor, resume, spell: this.#spell, selected }).get(id)!;
    }
    kept.at = e.cursor;
    kept.resume = resume;
    kept.spell = this.#spell;
    kept.selected = selected;
    return kept;
  }

  /** During its turn a cursor's last selection is in `visual.own`, since the cursor may move. */
  #selectedBefore(kept: Kept | undefined): Selected | undefined {
    if (!kept?.selected) return undefined;
    const { cursor } = this.e;
    const [anchor, end] = [kept.selected.anchor, kept.selected.cursor].map((at) =>
      this.e.buffer.text.clamp(carried(at, kept.at, cursor))
    );
    return { ...kept.selected, anchor, cursor: end };
  }

  #resume(id: object): Kept | undefined {
    const { visual } = this.grammar, kept = this.#kept.get(id);
    if (kept?.spell === this.#spell) kept.resume?.();
    visual.own = (this.e.window.selection && visual.selected) ??
      this.#selectedBefore(kept);
    return kept;
  }

  /** Makes the other cursors fit the mode: selecting only in visual mode, and on a character in normal mode. */
  #align(): void {
    const { e } = this, { window, mode } = e, { text } = e.buffer;
    if (!window.hasOtherCursors || mode === "insert" && !window.otherCursors()[0].selection) return;
    const staysOnText = mode === "normal" && !this.grammar.resuming && !allows(e, "onemore");
    const { kind = "char" } = window.selection ?? {};
    let hasChanged = false;
    const others = allCursors(window).slice(1).map((cursor) => {
      const position = staysOnText ? onChar(text, cursor.position) : cursor.position;
      const selection = mode === "visual"
        ? cursor.selection ?? { anchor: position, kind, inclusive: true }
        : undefined;
      if (selection === cursor.selection && compare(position, cursor.position) === 0) return cursor;
      hasChanged = true;
      return { ...cursor, position, selection };
    });
    if (hasChanged) window.setCursors([mainCursor(window), ...others]);
  }
}
