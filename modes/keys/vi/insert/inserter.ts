// Insert and replace mode: how an insertion begins, goes on and ends.
import { compare, type Editor, pos, type Task, Text } from "../../../../core/mod.ts";
import { after, before, charAt, columnAt, isBlank, lineEnd } from "../../../text/mod.ts";
import { beginChange, goalOf, markChanged, place } from "../cursor.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Input, Recording } from "../grammar/repeater.ts";
import { allows, byColumns, isVirtual, overhang } from "../virtual.ts";
import defer * as performing from "./inputs.ts";
import { Insertion, type Opening } from "./insertion.ts";
import defer * as blanks from "./typing.ts";

const ONCE = { count: 1, counted: false, register: undefined };

const TO_LINE_START: unknown[] = ["vi.line-start", "vi.first-column", "vi.first-non-blank"];

export const isTyping = (mode: string): boolean => mode === "insert" || mode === "replace";

export class Inserter {
  /** What was typed in the last insertion. */
  lastInputs: readonly Input[] = [];
  #insertion: Insertion | undefined;
  /** The insertion that moving the cursor ended, while the mode has not changed. */
  #interrupted: Insertion | undefined;
  /** `gR` began the typing. That outlasts the insertion, which moving the cursor ends. */
  #byCells = false;
  private readonly e: Editor;

  constructor(private readonly grammar: Grammar) {
    const e = this.e = grammar.e, typing = { holdsUndo: true, fallback: "vi.type" };
    e.modes.define("insert", { doc: "Keys type text.", cursor: "bar", ...typing });
    e.modes.define("replace", {
      doc: "Keys type over the text.",
      label: () => this.#byCells ? "V-REPLACE" : "REPLACE",
      parents: ["insert"],
      cursor: "underline",
      ...typing,
    });
    e.addEventListener("mode", ({ mode }) => {
      // The insertion goes on after Ctrl-R = has read its expression.
      if (mode === "expression") return;
      this.#interrupted = undefined;
      if (!isTyping(mode)) this.#close();
      else if (this.#insertion) this.#insertion.overwrites = mode === "replace";
    });
    grammar.suspendTyping = () => this.#suspend();
    if (!e.has("registers")) return;
    e.defer("register", () => {
      e.registers.define(".", {
        get: () =>
          this.lastInputs[0]
            ? { text: Text.of(performing.textOf(this.lastInputs)), kind: "char" }
            : undefined,
      });
    });
  }

  /** The insertion that the next key belongs to. A cursor that someone moved starts a new one. */
  get current(): Insertion {
    const { e } = this, { buffer, cursor } = e, old = this.#insertion;
    const moved = old?.seen.version === buffer.version && compare(old.seen.cursor, cursor) !== 0;
    if (moved || old && old.buffer !== buffer) this.interrupt();
    return this.#insertion ??= this.#goOn();
  }

  /** As in Vim, the earlier start counts for one key; or for good, if typing goes on right of it. */
  #goOn(): Insertion {
    const { e } = this, old = this.#interrupted;
    const insertion = new Insertion(e, { byCells: this.#byCells }, e.mode === "replace");
    if (!old || e.window.hasOtherCursors) return insertion;
    const { earlierStart, start, inputs } = old, isNew = inputs.length > 0;
    insertion.earlierStart = earlierStart?.lasts && isNew
      ? earlierStart
      : isNew
      ? { at: start, lasts: e.cursor.col > start.col }
      : earlierStart ?? { at: start, lasts: false };
    return insertion;
  }

  /** Enters insert mode for the running command; or if `.` runs that, types the same again. */
  begin(opening: Opening = {}): void {
    const { e } = this, take = this.grammar.repeater.current, { mode = "insert" } = opening;
    if (!isVirtual(e) && allows(e, "insert")) e.window.goal = undefined;
    const insertion = new Insertion(e, opening, mode === "replace");
    if (take?.replaying) return this.#typeAll(insertion, take.recording.inputs ?? []);
    if (!e.options.get("modifiable")) beginChange(e.buffer);
    this.#close();
    this.#insertion = insertion;
    this.#byCells = !!opening.byCells;
    insertion.recording = take?.recording;
    if (take) take.recording.inputs = insertion.inputs;
    e.mode = mode;
  }

  /** Types for a command that does not enter insert mode, such as `r` with Return. */
  typeAside(inputs: readonly Input[], opening: Opening = {}): void {
    this.#typeAll(new Insertion(this.e, opening, opening.mode === "replace"), inputs);
  }

  /** Takes one input from the user. */
  type(input: Input): void {
    const insertion = this.current, { inputs } = insertion;
    if (performing.perform(insertion, input, inputs.at(-1))) this.#note(insertion, [input]);
  }

  /** Takes many, as from a register. */
  typeMany(inputs: readonly Input[]): void {
    if (inputs.length === 0) return;
    const insertion = this.current;
    performing.performAll(insertion, inputs);
    this.#note(insertion, inputs);
  }

  /** Esc: repeats the insertion for its count, and returns to normal mode. */
  end(): void {
    const insertion = this.current;
    try {
      this.#repeat(insertion, insertion.inputs);
    } finally {
      this.#stepBack(() => this.#close());
      this.#byCells = false;
      this.e.mode = "normal";
    }
    insertion.opening.onEnd?.();
  }

  /** Ends the insertion and its undo step, as moving the cursor does. The mode stays. */
  interrupt(): void {
    const buffer = this.#insertion?.buffer ?? this.e.buffer;
    this.#interrupted = this.#insertion ?? this.#interrupted;
    this.#close(this.#insertion?.seen.cursor.line !== this.e.cursor.line);
    if (this.e.keys.last.typed) buffer.history.commit();
  }

  /** Runs one command of normal mode, and comes back. */
  *once(): Task {
    const { e, grammar } = this, { mode } = e;
    grammar.repeater.interrupted = this.#insertion?.recording;
    this.#close();
    if (e.keys.last.typed) e.buffer.history.commit();
    /** The line of each cursor that was at the end of one. */
    const ends = new Map<object, number>();
    for (const id of e.window.eachCursor()) {
      const { cursor, buffer: { text } } = e;
      if (cursor.col === text.lineLength(cursor.line) && !allows(e, "onemore")) {
        ends.set(id, cursor.line);
      }
      place(e, ends.has(id) ? before(text, cursor) : cursor, goalOf(e));
    }
    grammar.resuming = true;
    e.mode = "normal";
    try {
      do {
        const stroke = yield* e.keys.stroke(e.mode);
        if (TO_LINE_START.includes(stroke.binding?.run)) ends.clear();
        yield* stroke.run();
      } while (e.mode === "visual");
    } finally {
      grammar.resuming = false;
      grammar.repeater.interrupted = undefined;
      if (e.mode === "normal") {
        for (const id of e.window.eachCursor()) this.#passEnd(ends.get(id) === e.cursor.line);
        if (e.keys.last.typed) e.buffer.history.commit();
        e.mode = mode;
      }
    }
  }

  /** A cursor on the last character goes after it if that is where it was, or where it aims. */
  #passEnd(wasAtEnd: boolean): void {
    const { e } = this, { text, options } = e.buffer, { cursor, goal = -1 } = e.window;
    const end = lineEnd(text, cursor.line), isLast = after(text, cursor).col === end.col;
    if (
      isLast &&
      (wasAtEnd || goal > columnAt(text, cursor, options.get("tabstop")) && overhang(e) === 0)
    ) {
      place(e, end, goal === Infinity ? goal : undefined);
    }
  }

  #suspend(): (() => void) | undefined {
    const insertion = this.#insertion, byCells = this.#byCells;
    this.#insertion = undefined;
    return insertion && (() => {
      this.#insertion = insertion;
      this.#byCells = byCells;
      if (insertion.seen.version !== insertion.buffer.version) insertion.follow();
    });
  }

  #note(insertion: Insertion, inputs: readonly Input[]): void {
    const { e } = this, { buffer } = insertion;
    buffer.history.begin(insertion.seen.cursor);
    for (const input of inputs) insertion.inputs.push(input);
    insertion.seen = { cursor: e.cursor, version: buffer.version };
    if (insertion.recording) return;
    insertion.recording = new Recording("vi.insert", { keys: ["i"], args: [] }, ONCE);
    insertion.recording.inputs = insertion.inputs;
    this.grammar.repeater.note(insertion.recording);
  }

  #repeat(insertion: Insertion, inputs: readonly Input[]): void {
    const { count = 1, opened } = insertion.opening;
    if (count > 1) {
      performing.performAll(insertion, opened ? ["<CR>", ...inputs] : inputs, count - 1);
    }
  }

  #typeAll(insertion: Insertion, inputs: readonly Input[]): void {
    const skipped = new Set<number>();
    performing.performAll(insertion, inputs, 1, skipped);
    this.#repeat(insertion, inputs.filter((_, index) => !skipped.has(index)));
    this.#stepBack(() => this.#leave(insertion, true));
    insertion.opening.onEnd?.();
  }

  /** If `leave` drops an indent, `j` and `k` go on aiming for the column after it. */
  #stepBack(leave: () => void): void {
    const { e } = this, { cursor, buffer: { text, options } } = e;
    const stepsByCell = isVirtual(e) || overhang(e) > 0, aim = e.window.goal;
    leave();
    if (stepsByCell && options.get("escapeback")) {
      const back = byColumns(e.buffer.text, e.cursor, aim, -1, options.get("tabstop"));
      return place(e, back.position, back.goal);
    }
    const goal = e.cursor.col < cursor.col
      ? columnAt(text, cursor, options.get("tabstop"))
      : undefined;
    place(e, options.get("escapeback") ? before(e.buffer.text, e.cursor) : e.cursor, goal);
  }

  /** Drops an indent that nothing was typed after, and sets the marks. */
  #leave({ buffer, indented, replacesCells, seen, start }: Insertion, dropsIndent: boolean): void {
    const { e } = this, at = seen.version === buffer.version ? seen.cursor : e.cursor;
    if (buffer !== e.buffer) return;
    if (indented && dropsIndent && replacesCells) {
      buffer.delete(at, pos(at.line, at.col + blanks.blanksAfter(buffer, at).length));
    }
    if (indented && dropsIndent && at.col >= buffer.text.lineLength(at.line)) {
      blanks.dropBlanksBefore(buffer, at);
    }
    // As in Vim, Esc after a new indent does not step back from a line's only character.
    if (
      indented && dropsIndent && at.col === buffer.text.lineLength(at.line) - 1 &&
      compare(at, e.cursor) === 0 && !isBlank(charAt(buffer.text, at))
    ) {
      e.cursor = after(buffer.text, at);
    }
    markChanged(e, start, buffer.text.clamp(at));
    if (e.has("marks")) e.marks.set("^", e.cursor);
  }

  #close(dropsIndent = true): void {
    const insertion = this.#insertion;
    if (!insertion) return;
    this.#insertion = undefined;
    this.#leave(insertion, dropsIndent);
    const { inputs, recording } = insertion;
    if (!recording) return;
    this.lastInputs = inputs;
    this.e.emit("insertend", { text: performing.textOf(inputs) });
    this.grammar.repeater.announce(recording);
  }
}
