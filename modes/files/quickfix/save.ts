// Making the edits of a list's rows in the files that they came from.
import { type Buffer, type Editor, Failure, pos } from "../../../core/mod.ts";
import { type Entry, LONGEST_TEXT, type PlaceList } from "./list.ts";

export interface Edit {
  readonly entry: Entry;
  /** What its line is to say after its indentation. */
  readonly text: string;
}

interface Outcome {
  files: number;
  count: number;
  readonly problems: string[];
}

/** A line's new text, and the edits that ask for it. */
interface NewLine {
  readonly text: string;
  readonly edits: Edit[];
}

/** What an edit makes of a line, if that is the one that its row showed. */
function edited(line: string, { entry, text }: Edit): string | undefined {
  if (line !== entry.text && line.trim() !== entry.text) return undefined;
  const indent = line.length - line.trimStart().length;
  return text && line.slice(0, indent) + text + line.slice(indent + entry.text.trimStart().length);
}

function newLines(list: PlaceList, buffer: Buffer, edits: Edit[], problems: string[]) {
  const lines = new Map<number, NewLine>();
  for (const [line, own] of Map.groupBy(edits, ({ entry }) => list.lineOf(entry, buffer))) {
    const old = buffer.text.hasLine(line) ? buffer.line(line) : undefined;
    const [text, ...others] = own.map((edit) => old === undefined ? old : edited(old, edit));
    const refuse = (why: string) => problems.push(`${buffer.name}:${line + 1} ${why}`);
    if (text === undefined && old && old.length > LONGEST_TEXT) refuse("is too long to edit here");
    else if (text === undefined) refuse("has changed, and is not the line that the list showed");
    else if (others.some((other) => other !== text)) refuse("is edited in two different ways");
    else lines.set(line, { text, edits: own });
  }
  return lines;
}

/** Changes and saves one buffer. If it cannot be saved, it is left as it was. */
function editBuffer(e: Editor, list: PlaceList, buffer: Buffer, edits: Edit[], outcome: Outcome) {
  const hasOtherChanges = buffer.modified;
  const disk = hasOtherChanges ? undefined : e.buffers.changedOnDisk(buffer);
  if (disk === "deleted") throw new Failure(`${buffer.name} has been deleted`);
  if (disk === "changed") e.buffers.reload(buffer);
  const lines = newLines(list, buffer, edits, outcome.problems);
  if (lines.size === 0) return;
  buffer.history.commit();
  buffer.transaction(() => {
    // Within the line, so that it keeps its own line ending.
    for (const [line, { text }] of lines) buffer.replace(pos(line), pos(line, Infinity), text);
  });
  buffer.history.commit();
  if (hasOtherChanges) {
    outcome.problems.push(`${buffer.name} is changed but not saved: it had other unsaved changes`);
  } else saveOrUndo(e, buffer);
  for (const { text, edits } of lines.values()) {
    for (const edit of edits) edit.entry.text = text.trimStart() === edit.text ? text : edit.text;
  }
  outcome.count += lines.size;
  outcome.files++;
}

function saveOrUndo(e: Editor, buffer: Buffer): void {
  const before = buffer.history.done.at(-2), unmute = e.mute(["info"]);
  try {
    e.buffers.save(buffer);
  } catch (error) {
    while (buffer.history.done.at(-1) !== before) buffer.history.undo();
    throw error;
  } finally {
    unmute();
  }
}

/** Each file is saved whole or not at all, and one that fails does not hold up the others. */
export function saveEdits(e: Editor, list: PlaceList, edits: readonly Edit[]): Outcome {
  const outcome: Outcome = { files: 0, count: 0, problems: [] };
  const byPath = Map.groupBy(edits, ({ entry }) => entry.place!.path);
  for (const [index, [path, own]] of [...byPath].entries()) {
    e.checkpoint(index / byPath.size);
    let opened: Buffer | undefined;
    try {
      const open = e.buffers.find(path);
      if (!open && !e.files.stat(path)) {
        throw new Failure(`${e.files.shorten(path)} has been deleted`);
      }
      editBuffer(e, list, open ?? (opened = e.buffers.open(path)), own, outcome);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const cause = error.message.replace(" (add ! to override)", "");
      outcome.problems.push(cause || `${e.files.shorten(path)} was not saved`);
    } finally {
      const isShown = e.windows.all().some(({ buffer }) => buffer === opened);
      if (opened && !opened.modified && !isShown) e.buffers.close(opened);
    }
  }
  return outcome;
}
