// A session as it is stored: JSON. Anyone may have written it, so reading checks every value.
import { Failure, type OptionValue, type Position } from "../../../core/mod.ts";
import type { FoldRange } from "../../screen/folds/mod.ts";

export const VERSION = 1;
export const LARGEST_FILE = 16e6;
const MOST_BUFFERS = 20_000, MOST_WINDOWS = 1000, DEEPEST = 100;

/** The options of a window that are kept. None of them runs anything. */
export const OPTIONS: readonly string[] = (
  "wrap linebreak breakindent number relativenumber list cursorline spell foldmethod foldmarker " +
  "foldignore foldminlines foldnestmax foldlevel foldenable foldcolumn diff"
).split(" ");

export interface StoredBuffer {
  /** From the session's folder, if it lies inside that. */
  readonly path: string;
  readonly cursor: Position;
  readonly readonly: boolean;
}

export interface StoredWindow {
  /** Indexes in `buffers`. Without one, the window is on a buffer with no name. */
  readonly buffer?: number;
  readonly alternate?: number;
  readonly isCurrent: boolean;
  readonly cursor: Position;
  readonly top: Position;
  readonly left: number;
  readonly options: Record<string, OptionValue>;
  readonly folds: readonly FoldRange[];
}

export interface Split<T> {
  readonly vertical: boolean;
  readonly parts: readonly Layout<T>[];
  readonly shares: readonly number[];
}

export type Layout<T> = T | Split<T>;

export interface Session {
  readonly version: number;
  /** The working folder. */
  readonly folder: string;
  readonly buffers: readonly StoredBuffer[];
  readonly pages: readonly Layout<StoredWindow>[];
  /** The index of the current one. */
  readonly page: number;
}

const isSplit = <T extends object>(layout: Layout<T>): layout is Split<T> => "parts" in layout;

/** The same layout with other windows. Where `convert` gives none, the rest share the room. */
export function mapLayout<A extends object, B>(
  layout: Layout<A>,
  convert: (window: A) => B | undefined,
): Layout<B> | undefined {
  if (!isSplit(layout)) return convert(layout);
  const all = layout.parts.map((part) => mapLayout(part, convert));
  const parts = all.filter((part) => part !== undefined);
  const shares = layout.shares.filter((_, index) => all[index] !== undefined);
  return parts.length > 1 ? { vertical: layout.vertical, parts, shares } : parts[0];
}

function check(isRight: unknown, what: string): asserts isRight {
  if (!isRight) throw new Failure(`it is damaged (${what})`);
}

function count(value: unknown, what: string): number {
  check(
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 31,
    what,
  );
  return value;
}

function list(value: unknown, what: string, most = Infinity): unknown[] {
  check(Array.isArray(value), what);
  if (value.length > most) throw new Failure(`it has over ${most} ${what}`);
  return value;
}

function position(value: unknown): Position {
  const { line, col } = Object(value);
  return { line: count(line, "a line number"), col: count(col, "a column") };
}

function buffer(value: unknown): StoredBuffer {
  const { path, cursor, readonly } = Object(value);
  check(typeof path === "string" && path !== "", "a file's name");
  return { path, cursor: position(cursor), readonly: readonly === true };
}

function fold(value: unknown): FoldRange {
  const { start, end, closed } = Object(value);
  check(count(start, "a fold") < count(end, "a fold"), "a fold");
  return typeof closed === "boolean" ? { start, end, closed } : { start, end };
}

function window(value: unknown): StoredWindow {
  const { buffer, alternate, isCurrent, cursor, top, left, options, folds } = Object(value);
  const index = (value: unknown) => value === undefined ? undefined : count(value, "a buffer");
  const given = Object(options), known = OPTIONS.filter((name) => Object.hasOwn(given, name));
  return {
    buffer: index(buffer),
    alternate: index(alternate),
    isCurrent: isCurrent === true,
    cursor: position(cursor),
    top: position(top),
    left: count(left, "a column"),
    options: Object.fromEntries(known.map((name) => [name, given[name]])),
    folds: list(folds, "folds").map(fold),
  };
}

/** Throws a `Failure` that says what is wrong with it. */
export function parseSession(json: string): Session {
  let stored, windows = 0;
  try {
    stored = Object(JSON.parse(json));
  } catch {
    stored = {};
  }
  const { version, folder, buffers, pages, page } = stored;
  if (version > VERSION) throw new Failure("it was written by a newer e");
  if (version !== VERSION || !pages) throw new Failure("it is not a session that e wrote");

  function layout(value: unknown, depth: number): Layout<StoredWindow> {
    const { vertical, parts, shares } = Object(value);
    if (parts === undefined) {
      if (++windows > MOST_WINDOWS) throw new Failure(`it has over ${MOST_WINDOWS} windows`);
      return window(value);
    }
    const isShare = (share: unknown) => typeof share === "number" && share > 0 && share < 1e9;
    check(depth < DEEPEST && list(shares, "a split").every(isShare), "a split");
    check(list(parts, "a split").length === shares.length, "a split");
    const inner = parts.map((part: unknown) => layout(part, depth + 1));
    return { vertical: vertical === true, parts: inner, shares };
  }
  check(typeof folder === "string" && folder.startsWith("/"), "the folder");
  return {
    version,
    folder,
    buffers: list(buffers, "buffers", MOST_BUFFERS).map(buffer),
    pages: list(pages, "pages").map((each) => layout(each, 0)),
    page: count(page, "the current page"),
  };
}
