import type { Buffer } from "../buffer.ts";
import type { Core } from "../core.ts";
import { Failure } from "../failure.ts";
import { Text } from "../text/text.ts";
import { baseText, isAsItWas, samplesOf } from "./base.ts";
import { fragmentsOf } from "./fragments.ts";
import type { Recovered } from "./journal.ts";
import { type Base, type Edit, type Header, parseRecords, replay } from "./records.ts";

export function recover(
  core: Core,
  header: Header,
  records: readonly string[],
  buffer: Buffer | undefined,
): Recovered {
  const { edits: recorded, format = header.format, unfinished: torn } = parseRecords(records);
  const needed = header.whole ? undefined : header.base;
  const base = needed ? baseText(core, needed, header.format) : Text.empty;
  const fileChanged = !base || holdsUnseen(core, header);
  if (!base) return { text: typedText(recorded), complete: false, fileChanged, torn };
  const { edits, text } = replay(base, recorded);
  if (!buffer) return { text, complete: true, fileChanged, torn };
  if (buffer.modified) {
    throw new Failure(`${buffer.name} has changes of its own: undo or save them`);
  }
  buffer.history.commit();
  buffer.transaction(() => {
    const holdsBase = needed
      ? buffer.path === needed.path && isCurrent(core, buffer, needed) &&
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
  core.journal.formatChanged(buffer);
  return { text: buffer.text, complete: true, fileChanged, torn };
}

/** A log may have grown again since the buffer was opened. */
function isCurrent(core: Core, buffer: Buffer, { size, samples }: Base): boolean {
  const source = samples === undefined ? undefined : buffer.diskSource;
  return !core.buffers.changedOnDisk(buffer) || !!source && samplesOf(source, size) === samples;
}

/** Whether the journal's file holds something that its text has never seen. */
function holdsUnseen(core: Core, { path, base, whole, format }: Header): boolean {
  if (!base || base.path !== path) return !!path && !!core.files.stat(path);
  return !!whole && !isAsItWas(core, base) &&
    !(base.hash !== undefined && baseText(core, base, format));
}

function typedText(edits: readonly Edit[]): Text {
  return fragmentsOf(edits).reduce(
    (all, { at, text }) =>
      all.concat(`--- at line ${at.line + 1}, column ${at.col + 1}\n`).concat(text)
        .concat(text.endsWithBreak ? "" : "\n"),
    Text.empty,
  );
}
