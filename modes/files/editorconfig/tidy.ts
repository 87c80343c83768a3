// What is done before a save, only ever to lines that the user wrote or changed.
import type { Buffer, Text } from "../../../core/mod.ts";

const TRAILING = /(?<![ \t])[ \t]+$/;

function untidyLines(lines: string): string[] {
  return /[ \t]\n/.test(lines) ? lines.split("\n").filter((line) => TRAILING.test(line)) : [];
}

/** A line that reads the same as one in `original` counts as untouched, wherever it is now. */
export function trimChangedLines(buffer: Buffer, original: Text): void {
  const untouched = new Set<string>();
  for (const { text } of original.blocks()) {
    for (const line of untidyLines(text)) untouched.add(line);
  }
  const trimmed = (line: string) => untouched.has(line) ? line : line.replace(TRAILING, "");
  buffer.rewrite(0, buffer.lineCount, (lines) => {
    const isTidy = untidyLines(lines).every((line) => untouched.has(line));
    return isTidy ? lines : lines.split("\n").map(trimmed).join("\n");
  });
}

export function endChangedLastLine(buffer: Buffer, original: Text): void {
  const lastLine = (text: Text) => text.line(text.lineCount - 1);
  if (buffer.options.get("endofline") || lastLine(buffer.text) === lastLine(original)) return;
  buffer.options.set("endofline", true);
}
