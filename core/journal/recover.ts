import type { Buffer } from "../buffer.ts";
import type { Core } from "../core.ts";
import { Failure } from "../failure.ts";
import { Text } from "../text/text.ts";
import { fragmentsOf } from "./fragments.ts";
import { type Edit, type Header, parseRecords } from "./records.ts";

export function recover(
  core: Core,
  header: Header,
  records: readonly string[],
  buffer: Buffer | undefined,
): { text: Text; complete: boolean } {
  const { edits, format = header.format } = parseRecords(records);
  const base = baseText(core, header);
  if (!base) return { text: typedText(edits), complete: false };
  if (!buffer) {
    const text = edits.reduce(
      (text, edit) => text.replace(edit.from, edit.to, edit.inserted),
      base,
    );
    return { text, complete: true };
  }
  if (buffer.modified) {
    throw new Failure(`${buffer.name} has changes of its own: undo or save them`);
  }
  buffer.history.commit();
  buffer.transaction(() => {
    const holdsBase = header.base
      ? buffer.path === header.base.path && !core.buffers.changedOnDisk(buffer) &&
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
  core.journal.optionChanged(buffer, "fileformat");
  return { text: buffer.text, complete: true };
}

/** The text that the changes were made to, if it is still to be had. */
function baseText(core: Core, { base, format }: Header): Text | undefined {
  if (!base) return Text.empty;
  const info = core.files.stat(base.path);
  if (info?.kind !== "file" || info.size !== base.size) return undefined;
  if (base.hash === undefined && info.mtime !== base.mtime) return undefined;
  const { text } = core.buffers.read(base.path, format);
  return base.hash === undefined || base.hash === text.hash() ? text : undefined;
}

function typedText(edits: readonly Edit[]): Text {
  return fragmentsOf(edits).reduce(
    (all, { at, text }) =>
      all.concat(`--- at line ${at.line + 1}, column ${at.col + 1}\n`).concat(text)
        .concat(text.endsWithBreak ? "" : "\n"),
    Text.empty,
  );
}
