// Commenting lines out, and back in.
import { type Buffer, Failure } from "../../../core/mod.ts";
import { leadingBlanks } from "../../text/mod.ts";

interface Markers {
  readonly left: string;
  readonly right: string;
}

const isBlank = (line: string): boolean => leadingBlanks(line) === line;

function markersOf(comment: string): Markers {
  const [left, right] = comment.split("%s");
  if (right !== undefined) return { left, right };
  throw new Failure("This file type has no known comments: try :setlocal commentstring=#\\ %s");
}

/** Whether a text ends a comment that it did not begin, as the code between two comments does. */
function closesEarly(text: string, opener: string, closer: string): boolean {
  let depth = 0;
  return text.split(closer).slice(0, -1).some((part) =>
    (depth += part.split(opener).length - 2) < 0
  );
}

/** A line without its comment markers, or `undefined` if it is no comment. */
function uncommented(line: string, { left, right }: Markers): string | undefined {
  const indent = leadingBlanks(line), body = right ? line.trim() : line.slice(indent.length);
  const start = [left, left.trim()].find((marker) => body.startsWith(marker));
  if (start === undefined) return undefined;
  const rest = body.slice(start.length);
  // `///`, `##` and `#!` are markers of their own.
  if (!start.endsWith(" ") && [start.at(-1), "!"].includes(rest[0])) return undefined;
  const end = [right, right.trim()].find((marker) => rest.endsWith(marker));
  if (end === undefined) return undefined;
  const inner = rest.slice(0, rest.length - end.length);
  if (right && closesEarly(inner, left.trim(), right.trim())) return undefined;
  return inner === "" ? "" : indent + inner;
}

/** Uncomments the lines if all are comments, and else comments them. Blank lines stay as they are. */
export function toggleComments(
  buffer: Buffer,
  start: number,
  end: number,
  comment: string,
  checkpoint: () => void,
) {
  const markers = markersOf(comment);
  let margin = Infinity, allAreComments = true;
  for (const { text } of buffer.text.blocks(start, end)) {
    checkpoint();
    for (const line of text.split("\n")) {
      if (isBlank(line)) continue;
      margin = Math.min(margin, leadingBlanks(line).length);
      allAreComments &&= uncommented(line, markers) !== undefined;
    }
  }
  const toggled = (line: string): string => {
    if (isBlank(line)) return line;
    if (allAreComments) return uncommented(line, markers)!;
    return line.slice(0, margin) + markers.left + line.slice(margin) + markers.right;
  };
  buffer.rewrite(start, end, (lines) => lines.split("\n").map(toggled).join("\n"));
}
