// vi's named marks, the jump list and the change list.
import {
  type Buffer,
  type Change,
  compare,
  type Editor,
  Failure,
  pos,
  type Position,
  type Selection,
  type Step,
  unlessFailure,
  type Window,
} from "../../../core/mod.ts";
import type { FileMark, Place } from "./api.ts";
import { BufferMarks, EARLIER_JUMP, isGlobal, LINE_SELECTION_ENDS } from "./buffer-marks.ts";
import { followLine } from "./follow.ts";
import { Trail } from "./trail.ts";

export type * from "./api.ts";
export { LINE_SELECTION_ENDS };

declare module "../../../core/mod.ts" {
  interface Events {
    /** The marks `A`-`Z` and `0`-`9` are needed for the first time: now bring in any with `setInFile`. */
    recallmarks: object;
  }
}

/** The kind of the selection whose ends are a buffer's marks `<` and `>`, told by who sets them. */
export const lastSelectionKinds = new WeakMap<Buffer, Selection["kind"]>();

/** The first line that a step's command went over. Undo counts those from there on as changed. */
export const firstLinesOfSteps = new WeakMap<Step, number>();

/** The steps of commands that work on lines, such as `:s` and `:copy`. `U` takes back none. */
export const wholeLineSteps = new WeakSet<Step>();

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const NAMES = new Set(`'${LETTERS}${LETTERS.toUpperCase()}0123456789"[]^.<>`);
const isKnown = (name: string) => NAMES.has(name) || LINE_SELECTION_ENDS.includes(name);

export default function marks(e: Editor): void {
  const byBuffer = new Map<Buffer, BufferMarks>();
  const inFiles = new Map<string, FileMark>();
  /** The buffers that hold the marks `A`-`Z` and `0`-`9`. */
  const homes = new Map<string, Buffer>();
  const jumpLists = new Map<Window, Trail>();

  let hasRecalled = false;
  /** The change that is being heard of, which marks that are recalled for it have missed. */
  let missed: { buffer: Buffer; change: Change } | undefined;

  function recall(first?: typeof missed): void {
    if (hasRecalled) return;
    hasRecalled = true;
    missed = first;
    e.emit("recallmarks", {});
    missed = undefined;
  }

  function marksOf(buffer: Buffer, missed?: Change): BufferMarks {
    let marks = byBuffer.get(buffer);
    if (!marks) byBuffer.set(buffer, marks = new BufferMarks(buffer, missed));
    return marks;
  }

  function jumpList(): Trail {
    if (!jumpLists.has(e.window)) {
      for (const [window, trail] of jumpLists) {
        if (e.windows.all().includes(window)) continue;
        trail.drop(() => true);
        jumpLists.delete(window);
      }
      jumpLists.set(e.window, new Trail());
      jumpLists.get(e.window)!.add(e.buffer, pos(0));
    }
    return jumpLists.get(e.window)!;
  }

  function get(name: string): Place | undefined {
    if (name === "`") return get("'");
    if (!isKnown(name)) return undefined;
    if (isGlobal(name)) recall();
    const waiting = inFiles.get(name);
    if (waiting) adopt(e.buffers.open(waiting.path), waiting.path);
    const buffer = homes.get(name) ?? e.buffer, position = marksOf(buffer).get(name);
    if (position) return { buffer, position };
    // Until the first change, these two enclose the text as it was read.
    if (name === "[" || name === "]") {
      return { buffer, position: pos(name === "[" ? 0 : buffer.lineCount - 1) };
    }
  }

  function set(name: string, position: Position | undefined): void {
    if (name === "`") return set("'", position);
    if (!isKnown(name)) throw new Failure(`There is no mark ${name}`);
    if (isGlobal(name)) {
      unset(name);
      homes.set(name, e.buffer);
    }
    const marks = marksOf(e.buffer);
    if (name === "'") marks.set(EARLIER_JUMP, undefined);
    if (name === "." && position) marks.noteChange(position, false);
    else marks.set(name, position);
  }

  function unset(name: string): void {
    recall();
    byBuffer.get(homes.get(name)!)?.set(name, undefined);
    homes.delete(name);
    inFiles.delete(name);
  }

  function setInFile(mark: FileMark): void {
    if (!isGlobal(mark.name)) throw new Failure(`The mark ${mark.name} cannot be in another file`);
    unset(mark.name);
    inFiles.set(mark.name, mark);
    const buffer = unlessFailure(() => e.buffers.find(mark.path));
    if (buffer) adopt(buffer, mark.path);
  }

  /** Gives a buffer the marks that were waiting for its file, under its own name or `alias`. */
  function adopt(buffer: Buffer, alias: string): void {
    for (const { name, path, position } of inFiles.values()) {
      if (path !== buffer.path && path !== alias) continue;
      inFiles.delete(name);
      const now = missed?.buffer === buffer ? followLine(position, missed.change) : position;
      marksOf(buffer).set(name, now);
      homes.set(name, buffer);
    }
  }

  /** The marks that lead to a file outlive its buffer. */
  function release(buffer: Buffer): void {
    for (const [name, home] of homes) {
      if (home !== buffer) continue;
      const position = marksOf(buffer).get(name), { path } = buffer;
      homes.delete(name);
      if (path && position) inFiles.set(name, { name, path, position });
    }
    byBuffer.delete(buffer);
  }

  let holds = 0;
  e.commands.define("marks.hold", {
    doc: "Note no jump until the function that this gives is called, as :keepjumps does.",
    run() {
      holds++;
      return () => holds--;
    },
  });

  function noteJump(from = e.cursor): void {
    if (holds > 0) return;
    const marks = marksOf(e.buffer), jumps = jumpList();
    marks.copy("'", EARLIER_JUMP);
    marks.set("'", from);
    jumps.add(e.buffer, from);
  }

  function stepJumps(count: number): Place | undefined {
    const jumps = jumpList();
    jumps.dropRepeats();
    if (!jumps.at(jumps.index + count)) return undefined;
    if (jumps.index === jumps.length) {
      noteJump();
      jumps.index--;
    }
    return jumps.at(jumps.index += count);
  }

  function stepChanges(count: number): Place | undefined {
    const { changes } = marksOf(e.buffer);
    const index = Math.max(0, Math.min(changes.index + count, changes.length - 1));
    if (index === changes.index) return undefined;
    return changes.at(changes.index = index);
  }

  function jumps(): { places: Place[]; index: number } {
    const list = jumpList();
    list.dropRepeats();
    return list.listed();
  }

  function names(): string[] {
    recall();
    return [...NAMES].filter((name) => "[]".includes(name) || !inFiles.has(name) && get(name));
  }

  e.provide(
    "marks",
    () => ({
      get,
      set,
      setInFile,
      names,
      inFiles: () => (recall(), [...inFiles.values()]),
      noteJump,
      jumps,
      changes: () => marksOf(e.buffer).changes.listed(),
      stepJumps,
      stepChanges,
      separate: () => marksOf(e.buffer).separate(e.window),
    }),
  );

  e.addEventListener("change", (event) => {
    const { buffer, change, cause } = event;
    const marks = marksOf(buffer, change);
    if (!hasRecalled && buffer.path) recall(event);
    marks.changed(change, cause);
  });
  e.addEventListener("afterkey", () => {
    const marks = byBuffer.get(e.buffer), earlier = marks?.get(EARLIER_JUMP);
    if (!marks || !earlier) return;
    const latest = marks.get("'");
    if (!latest || compare(latest, e.cursor) === 0) marks.copy(EARLIER_JUMP, "'");
    marks.set(EARLIER_JUMP, undefined);
  });
  // The list starts with the first line, which must follow the edits made before the first jump.
  e.addEventListener("start", jumpList);
  e.addEventListener("focus", jumpList);
  e.addEventListener("open", ({ buffer }) => {
    if (inFiles.size > 0) adopt(buffer, e.files.realPath(buffer.path!));
  });
  e.addEventListener("close", ({ buffer }) => {
    release(buffer);
    for (const trail of jumpLists.values()) trail.drop((stop) => stop.buffer === buffer);
  });
  e.onUnload(() => {
    for (const marks of byBuffer.values()) marks.dispose();
    for (const trail of jumpLists.values()) trail.drop(() => true);
  });
}
