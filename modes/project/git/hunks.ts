// What can be done with the hunks between the index and a buffer.
import { type Editor, encodeFile, Failure, type LineRange, pos } from "../../../core/mod.ts";
import { showPopup } from "../../common/mod.ts";
import {
  countLines,
  diffRows,
  firstNonBlank,
  type Hunk,
  hunkOf,
  hunksAt,
  lengthOf,
  linesIn,
  nearestLine,
  plural,
  textIn,
} from "../../text/mod.ts";
import { type GitFile, spellingOf } from "./file.ts";

/** Throws unless the index has one version of the file, or none where that will do. */
export function hunksOf(file: GitFile, mayBeNew = false): readonly Hunk[] {
  const { entry } = file.indexed!, { name } = file.buffer;
  if (entry?.isUnmerged) throw new Failure(`${name} is not merged: resolve it, then git add it`);
  if (!entry && !mayBeNew) throw new Failure(`${name} is not tracked by git`);
  return file.hunks;
}

function chosen(hunks: readonly Hunk[], lines: LineRange): Hunk[] {
  const { start, end } = hunksAt(hunks, ({ after }) => after, lines);
  if (start >= end) throw new Failure("No change here");
  return hunks.slice(start, end);
}

export function preview(e: Editor, file: GitFile, lines: LineRange): void {
  const { buffer } = file, indexed = file.indexed!.content.text;
  const rows = chosen(hunksOf(file), lines).values().flatMap(({ before, after }) => {
    const whole = hunkOf(0, lengthOf(before), 0, lengthOf(after));
    return diffRows([whole], linesIn(indexed, before), linesIn(buffer.text, after), 0, after.start);
  }).toArray();
  showPopup(e, rows);
}

export function reset(e: Editor, file: GitFile, lines: LineRange): void {
  const { buffer } = file, hunks = chosen(hunksOf(file), lines);
  buffer.transaction(() => {
    for (const { before, after } of hunks.toReversed()) {
      // The line that an empty buffer shows is in no hunk, and must go too.
      const end = buffer.text.isEmpty ? 1 : after.end;
      buffer.replaceLines(after.start, end, textIn(file.indexed!.content.text, before));
    }
  });
  e.cursor = firstNonBlank(buffer.text, nearestLine(buffer.text, hunks[0].after.start));
}

export async function stage(e: Editor, file: GitFile, lines: LineRange): Promise<void> {
  const { buffer, checkout, path } = file, { entry, conversion, content } = file.indexed!;
  if (conversion === "filter" && !checkout.isTrusted) {
    throw new Failure(
      `Staging ${buffer.name} runs a filter that the repository names: :trust first`,
    );
  }
  const hunks = chosen(hunksOf(file, true), lines), spelling = spellingOf(buffer);
  const text = hunks.reduceRight(
    (text, { before, after }) =>
      text.replace(pos(before.start), pos(before.end), textIn(buffer.text, after)),
    content.text,
  );
  // The lines take the endings that the index has. Where it has none, git decides.
  const isNew = content.text.isEmpty, isLast = hunks.at(-1)!.after.end === countLines(buffer.text);
  const { finalNewline } = isLast ? spelling : content;
  const bytes = encodeFile({ ...isNew ? spelling : content, text, finalNewline });
  const { repository } = checkout;
  const mode = entry?.mode ?? (buffer.isNew ? undefined : await repository.intendToAdd(path));
  await repository.stage(path, mode ?? "100644", bytes, isNew || conversion !== "none");
  await file.refresh(true);
  e.message(`Staged ${plural(hunks.length, "hunk")}`);
}
