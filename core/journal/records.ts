// What the records of a journal say. The host frames and checksums them without reading them.
import type { Change } from "../change.ts";
import { unlessFailure } from "../failure.ts";
import type { Format } from "../file/format.ts";
import { advance, pos, type Position, relative } from "../position.ts";
import { Text } from "../text/text.ts";

export const VERSION = 1;

/** The first record: what the changes were made to. */
export interface Header {
  readonly version: number;
  readonly path?: string;
  /** The file as it was read or saved; absent if there was none. */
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
  /** Of samples of its bytes, for files that are read on demand: it tells one that has only grown. */
  readonly samples?: number;
}

export interface Edit {
  readonly from: Position;
  readonly to: Position;
  readonly inserted: Text;
  readonly linewise: boolean;
  /** Instead of `inserted`, it puts back what the edit with this index removed. */
  readonly restores?: number;
}

type Place = [line: number, col: number, toLine: number, toCol: number, linewise: 0 | 1];

type Entry =
  /** A piece of a long inserted text, as `Text.toJSON` gives it. */
  | ["text", unknown]
  /** Inserts the pieces since the last edit, then its own. */
  | ["edit", ...Place, unknown]
  /** Inserts what an earlier edit removed, or inserted, so that undo and redo cost little. */
  | ["removed" | "inserted", ...Place, number]
  | ["format", Format]
  /** Instead of a piece that could not be read: so many line breaks and then spaces. */
  | ["gap", lines: number, columns: number]
  /** The records so far stop in the middle of what the user did. */
  | ["more"];

export const MORE = '["more"]';
/** Shorter texts are cheaper to write again than to keep track of. */
const WORTH_SHARING = 4096;

/** Turns one journal's changes into records, in order. */
export class Encoder {
  readonly #earlier = new WeakMap<Text, ["removed" | "inserted", number]>();
  #count = 0;
  /** Whether it has had to write a gap. */
  hasGap = false;

  *records({ from, to, end, inserted, removed, linewise }: Change): Generator<string> {
    const place = `${from.line},${from.col},${to.line},${to.col},${+linewise}`;
    const index = this.#count++;
    const earlier = inserted.size > WORTH_SHARING && this.#earlier.get(inserted);
    if (removed.size > WORTH_SHARING && !this.#earlier.has(removed)) {
      this.#earlier.set(removed, ["removed", index]);
    }
    if (earlier) return yield `["${earlier[0]}",${place},${earlier[1]}]`;
    if (inserted.size > WORTH_SHARING) this.#earlier.set(inserted, ["inserted", index]);
    const isShort = (inserted.root?.count ?? 0) <= 1;
    const content = isShort ? unlessFailure(() => JSON.stringify(inserted)) : undefined;
    if (!content && (yield* piecesOf(inserted, relative(end, from)))) this.hasGap = true;
    yield `["edit",${place},${content ?? '""'}]`;
  }
}

/**
 * A text from a huge file that has since been spoiled ends in a gap, because later edits count on its
 * extent. Returns whether it did.
 */
function* piecesOf(text: Text, extent: Position): Generator<string, boolean> {
  let at = pos(0);
  for (const leaf of text.leaves()) {
    const piece = new Text(leaf);
    const read = unlessFailure(() => ({ record: JSON.stringify(["text", piece]), end: piece.end }));
    if (!read) {
      const { line, col } = relative(extent, at);
      yield `["gap",${line},${col}]`;
      return true;
    }
    at = advance(at, read.end);
    yield read.record;
  }
  return false;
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
export function parseRecords(
  records: readonly string[],
): { edits: Edit[]; format?: Format; unfinished: boolean } {
  const edits: Edit[] = [];
  let format: Format | undefined, pieces = Text.empty, hasGap = false;
  for (const text of records) {
    const entry = JSON.parse(text) as Entry;
    if (entry[0] === "format") format = entry[1];
    else if (entry[0] === "text") pieces = pieces.concat(Text.fromJSON(entry[1]));
    else if (entry[0] === "gap") {
      pieces = pieces.concat("\n".repeat(entry[1])).concat(" ".repeat(entry[2]));
      hasGap = true;
    } else if (entry[0] !== "more") {
      const [kind, line, col, toLine, toCol, linewise, content] = entry;
      const inserted = kind === "edit"
        ? pieces.concat(Text.fromJSON(content))
        : kind === "inserted"
        ? edits[content].inserted
        : Text.empty;
      const restores = kind === "removed" ? content : undefined;
      edits.push({
        from: pos(line, col),
        to: pos(toLine, toCol),
        inserted,
        linewise: !!linewise,
        restores,
      });
      pieces = Text.empty;
    }
  }
  return { edits, format, unfinished: hasGap || !pieces.isEmpty || records.at(-1) === MORE };
}

/** The edits with what they restore filled in, and the text that they lead to. */
export function replay(base: Text, edits: readonly Edit[]): { edits: Edit[]; text: Text } {
  const wanted = new Set(edits.map(({ restores }) => restores)), removed = new Map<number, Text>();
  let text = base;
  const filled = edits.map((edit, index) => {
    const inserted = edit.restores === undefined ? edit.inserted : removed.get(edit.restores)!;
    if (wanted.has(index)) removed.set(index, text.slice(edit.from, edit.to));
    text = text.replace(edit.from, edit.to, inserted);
    return { ...edit, inserted };
  });
  return { edits: filled, text };
}
