/** A place between two characters. Both numbers start at 0. */
export interface Position {
  /** The line's index. */
  readonly line: number;
  /** An index into the line's string: UTF-16 units, not screen columns. */
  readonly col: number;
}

/** The text from `from` up to, but not including, `to`. */
export interface Range {
  /** Where it starts. */
  readonly from: Position;
  /** Where it ends; never before `from`. */
  readonly to: Position;
}

/** Shorthand for `{ line, col }`. */
export function pos(line: number, col = 0): Position {
  return { line, col };
}

/** Negative if `a` comes before `b`, positive if after, 0 if they are the same place. */
export function compare(a: Position, b: Position): number {
  return a.line - b.line || a.col - b.col;
}

/** The range between two positions given in either order. */
export function between(a: Position, b: Position): Range {
  return compare(a, b) <= 0 ? { from: a, to: b } : { from: b, to: a };
}

/** Where text ends that starts at `start` and would end at `extent` had it started at 0:0. */
export function advance(start: Position, extent: Position): Position {
  return pos(start.line + extent.line, extent.line === 0 ? start.col + extent.col : extent.col);
}

/** The reverse of `advance`: `at`, counted from `start`. */
export function relative(at: Position, start: Position): Position {
  return pos(at.line - start.line, at.line === start.line ? at.col - start.col : at.col);
}

/** Throws unless both numbers are whole and not negative. `Infinity` means "as far as there is". */
export function checkPosition(at: Position): void {
  if (isIndex(at?.line) && isIndex(at.col)) return;
  const shown = at && typeof at === "object" ? `{ line: ${at.line}, col: ${at.col} }` : at;
  throw new RangeError(`Not a position: ${shown}`);
}

function isIndex(n: number): boolean {
  return n >= 0 && Math.floor(n) === n;
}

/** Where a position is, once changes before it have pushed one near it from `old` to `now`. */
export function carried({ line, col }: Position, old: Position, now: Position): Position {
  return pos(
    Math.max(0, line + now.line - old.line),
    line === old.line ? Math.max(0, col + now.col - old.col) : col,
  );
}
