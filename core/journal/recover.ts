import type { Buffer } from "../buffer.ts";
import { Failure } from "../failure.ts";
import { Text } from "../text/text.ts";
import { baseText, isAsItWas, samplesOf } from "./base.ts";
import type { Context } from "./context.ts";
import { fragmentsOf } from "./fragments.ts";
import { type Base, type Edit, type Header, parseRecords, replay } from "./records.ts";

/** What a journal holds. */
export interface Recovered {
  /** The text as it was left; or, if that is not to be had, only what was typed. */
  readonly text: Text;
  /** False if the changes need the file as it was, and so cannot be applied. */
  readonly complete: boolean;
  /** Whether the file has changed since. Even a complete text then lacks what changed in it. */
  readonly fileChanged: boolean;
  /** Whether its end is damaged or missing, or a change could not be written whole. */
  readonly torn: boolean;
}

export function recover(
  context: Context,
  header: Header,
  records: readonly string[],
  buffer: Buffer | undefined,
): Recovered {
  const { edits: recorded, format = header.format, unfinished: torn } = parseRecords(records);
  const needed = header.whole ? undefined : header.base;
  const base = needed ? baseText(context, needed, header.format) : Text.empty;
  const fileChanged = !base || holdsUnseen(context, header);
  if (!base) return { text: typedText(recorded), complete: false, fileChanged, torn };
  const { edits, text } = replay(base, recorded);
  if (!buffer) return { text, complete: true, fileChanged, torn };
  if (buffer.modified) {
    throw new Failure(`${buffer.name} has changes of its own: undo or save them`);
  }
  buffer.history.commit();
  buffer.transaction(() => {
    const holdsBase = needed
      ? buffer.path === needed.path && isCurrent(context, buffer, needed) &&
        buffer.format.encoding === header.format.encoding &&
        buffer.format.fileformat === header.format.fileformat
      : buffer.text.isEmpty;
    if (!holdsBase) buffer.replaceLines(0, Infinity, base);
    for (const { from, to, inserted, linewise } of edits) {
      buffer.replay(from, to, inserted, linewise);
    }
  });
  buffer.history.commit();
  buffer.format = format;
  // The text has not seen what is in the file now, so saving over that must take force.
  if (fileChanged) buffer.outdate();

  return { text: buffer.text, complete: true, fileChanged, torn };
}

/** A log may have grown again since the buffer was opened. */
function isCurrent(context: Context, buffer: Buffer, { size, samples }: Base): boolean {
  const source = samples === undefined ? undefined : buffer.diskSource;
  return !context.buffers.changedOnDisk(buffer) || !!source && samplesOf(source, size) === samples;
}

/** Whether the journal's file holds something that its text has never seen. */
function holdsUnseen(context: Context, { path, base, whole, format }: Header): boolean {
  if (!base || base.path !== path) return !!path && !!context.files.stat(path);
  return !!whole && !isAsItWas(context, base) &&
    !(base.hash !== undefined && baseText(context, base, format));
}

function typedText(edits: readonly Edit[]): Text {
  return fragmentsOf(edits).reduce(
    (all, { at, text }) =>
      all.concat(`--- at line ${at.line + 1}, column ${at.col + 1}\n`).concat(text)
        .concat(text.endsWithBreak ? "" : "\n"),
    Text.empty,
  );
}
