// Making a server's edits in a buffer.
import type { Buffer } from "../../../core/mod.ts";
import { diff } from "../../text/mod.ts";
import { positionOf } from "./positions.ts";
import { Lines, type Splice, spliced, splicesOf } from "./protocol/text.ts";
import { ServerError, type TextEdit } from "./protocol/types.ts";

/** A splice of many lines as those of the lines that differ, so that marks on the others stay. */
function byLines({ text }: Lines, splice: Splice): Splice[] {
  const [old, fresh] = [text.slice(splice.start, splice.end), splice.text]
    .map((each) => each.split(/(?<=\n)/));
  if (old.length < 3 || fresh.length < 3) return [splice];
  const offsets = [splice.start];
  for (const line of old) offsets.push(offsets.at(-1)! + line.length);
  return diff(old, fresh).map(({ before, after }) => ({
    start: offsets[before.start],
    end: offsets[before.end],
    text: fresh.slice(after.start, after.end).join(""),
  }));
}

/** Edits to one buffer that have been checked, and are yet to be made. */
export class Draft {
  readonly #passes: { lines: Lines; splices: Splice[] }[] = [];
  #text: string;

  constructor(readonly buffer: Buffer) {
    this.#text = buffer.text.toString();
  }

  get isEmpty(): boolean {
    return this.#passes.length === 0;
  }

  /** Adds edits of the text that the earlier ones lead to. Throws a `ServerError` at bad ones. */
  add(edits: readonly TextEdit[]): void {
    const lines = new Lines(this.#text);
    const splices = splicesOf(lines, edits).flatMap((splice) => byLines(lines, splice));
    // The server was sent U+FFFD for each invalid byte, and must not put that in the byte's place.
    const damages = ({ start, end, text }: Splice) =>
      text.includes("\ufffd") && !lines.text.slice(start, end).isWellFormed();
    if (splices.some(damages)) throw new ServerError("would replace bytes that are not valid text");
    if (splices[0]) this.#passes.push({ lines, splices });
    this.#text = spliced(this.#text, splices);
  }

  /** Makes them, as an undo step of their own. */
  apply(): void {
    const { buffer } = this;
    if (this.isEmpty) return;
    // A buffer's last line break is out of reach, so an edit that touches it gets a line after it.
    const needsLine = this.#passes.some(({ lines, splices }) =>
      splices.at(-1)!.end === lines.text.length
    );
    buffer.history.commit();
    buffer.transaction(() => {
      if (needsLine && !buffer.text.isEmpty) {
        buffer.replaceLines(buffer.lineCount, buffer.lineCount, [""]);
      }
      for (const { lines, splices } of this.#passes) {
        const at = (offset: number) => positionOf(lines.positionAt(offset));
        for (const { start, end, text } of splices.toReversed()) {
          buffer.replace(at(start), at(end), text);
        }
      }
      const last = buffer.lineCount - 1;
      if (needsLine && buffer.line(last) === "") buffer.replaceLines(last, last + 1, []);
    });
    buffer.history.commit();
  }
}
