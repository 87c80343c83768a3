// What the records of a journal say. The host frames and checksums them without reading them.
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
  /** The changes start from the empty text all the same, so that they do not need the file. */
  readonly whole?: boolean;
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

/** A piece of a long inserted text, as `Text.toJSON` gives it. */
type Piece = ["text", unknown];
/** Inserts the pieces since the last edit, then its own. */
type EditRecord = ["edit", number, number, number, number, 0 | 1, unknown];
type FormatRecord = ["format", Format];

/** An edit's records. All but the last piece of its text get one each. */
export function* editRecords({ from, to, inserted, linewise }: Edit): Generator<string> {
  let last = inserted;
  if ((inserted.root?.count ?? 0) > 1) {
    const pieces = Array.from(inserted.leaves(), (leaf) => new Text(leaf));
    last = pieces.pop()!;
    for (const piece of pieces) yield JSON.stringify(["text", piece]);
  }
  const text = JSON.stringify(last.toJSON());
  yield `["edit",${from.line},${from.col},${to.line},${to.col},${+linewise},${text}]`;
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
    else if (record[0] === "text") pieces = pieces.concat(Text.fromJSON(record[1]));
    else {
      const [, line, col, toLine, toCol, linewise, last] = record;
      const inserted = pieces.concat(Text.fromJSON(last));
      edits.push({ from: pos(line, col), to: pos(toLine, toCol), inserted, linewise: !!linewise });
      pieces = Text.empty;
    }
  }
  return { edits, format };
}
