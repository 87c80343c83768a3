// What the records of a journal say. The host frames and checksums them without reading them.
import type { Change } from "../change.ts";
import type { Format } from "../file/format.ts";
import { pos, type Position } from "../position.ts";
import { Text } from "../text/text.ts";

export const VERSION = 1;

/** The first record: what the changes were made to. */
export interface Header {
  readonly version: number;
  readonly path?: string;
  /** The text that the first change applies to; absent if that is the empty text. */
  readonly base?: Base;
  readonly format: Format;
}

/** Identifies a file's content. */
export interface Base {
  readonly path: string;
  readonly size: number;
  readonly mtime: number;
  /** Of the text, for files that are read whole: it tells a touched file from a changed one. */
  readonly hash?: number;
}

export interface Edit {
  readonly from: Position;
  readonly to: Position;
  readonly inserted: Text;
  readonly linewise: boolean;
}

/** A piece of inserted text, with the line endings in it that are not the file's usual one. */
type Piece = ["text", string, (readonly [number, string])[]?];
/** Applies the pieces since the last edit, then the string. */
type EditRecord = ["edit", number, number, number, number, 0 | 1, string];
type FormatRecord = ["format", Format];

export function* editRecords({ from, to, inserted, linewise }: Edit | Change): Generator<string> {
  const leaves = [...inserted.leaves()];
  const inline = leaves.length === 1 && leaves[0].odd.length === 0;
  for (const { text, odd } of inline ? [] : leaves) {
    yield JSON.stringify(odd.length > 0 ? ["text", text, odd] : ["text", text]);
  }
  const text = inline ? leaves[0].text : "";
  yield JSON.stringify(["edit", from.line, from.col, to.line, to.col, +linewise, text]);
}

export function formatRecord(format: Format): string {
  return JSON.stringify(["format", format]);
}

export function parseHeader(record: string): Header | undefined {
  try {
    const header = JSON.parse(record) as Header;
    return typeof header.version === "number" && header.format ? header : undefined;
  } catch {
    return undefined;
  }
}

/** The edits in the records after the header, and the format that was last asked for. */
export function parseRecords(records: readonly string[]): { edits: Edit[]; format?: Format } {
  const edits: Edit[] = [];
  let format: Format | undefined, pieces = Text.empty;
  for (const text of records) {
    const record = JSON.parse(text) as Piece | EditRecord | FormatRecord;
    if (record[0] === "format") format = record[1];
    else if (record[0] === "text") pieces = pieces.concat(Text.withEndings(record[1], record[2]));
    else {
      const [, line, col, toLine, toCol, linewise, last] = record;
      const inserted = pieces.concat(last);
      edits.push({ from: pos(line, col), to: pos(toLine, toCol), inserted, linewise: !!linewise });
      pieces = Text.empty;
    }
  }
  return { edits, format };
}

/** FNV-1a over the text's UTF-16 units. */
export function hashOf(text: Text): number {
  let hash = 0x811c9dc5 | 0;
  for (const chunk of text.chunks()) {
    for (let i = 0; i < chunk.length; i++) hash = Math.imul(hash ^ chunk.charCodeAt(i), 0x01000193);
  }
  return hash >>> 0;
}
