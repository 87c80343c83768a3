/** A line break that the file spells differently from the rest: its offset, and its spelling. */
export type OddEnding = readonly [offset: number, ending: string];

export const NO_ODD_ENDINGS: readonly OddEnding[] = [];

/** The most UTF-16 units, or bytes, in one leaf. Larger strings leave V8's fast young heap. */
export const CHUNK = 65536;

/** Over this many lines, searching a leaf is quicker than listing its line breaks. */
export const NEAR = 32;

/** A chunk of text. Every line break in it is "\n", whatever the file holds. */
export abstract class Leaf {
  readonly height = 0;
  readonly count = 1;
  /** The number of line breaks, or -1 until someone has needed it. */
  knownBreaks = -1;
  /** The length in UTF-16 units, or -1 until someone has needed it. */
  knownLength = -1;
  protected newlineCache: number[] | undefined;

  abstract get text(): string;
  abstract get odd(): readonly OddEnding[];
  /** Roughly the size in bytes, known without reading anything. */
  abstract get size(): number;

  get breaks(): number {
    return this.knownBreaks >= 0 ? this.knownBreaks : this.knownBreaks = this.countBreaks();
  }

  get length(): number {
    return this.knownLength >= 0 ? this.knownLength : this.knownLength = this.text.length;
  }

  get endsLine(): boolean {
    return this.text.endsWith("\n");
  }

  /** The offset of every line break. */
  get newlines(): number[] {
    if (this.newlineCache) return this.newlineCache;
    const { text } = this;
    const found: number[] = [];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) found.push(at);
    this.knownBreaks = found.length;
    return this.newlineCache = found;
  }

  /** The offset after that many line breaks, or -1 if the leaf ends by then. */
  startOfLine(line: number): number {
    if (line === 0) return 0;
    return line > this.breaks || line === this.breaks && this.endsLine
      ? -1
      : this.newlines[line - 1] + 1;
  }

  /** The start of the line `count` after the one at `start`, or -1 unless it follows a break here. */
  startOfLineFrom(start: number, count: number): number {
    const { text } = this;
    for (; count > 0 && start >= 0; count--) start = text.indexOf("\n", start) + 1 || -1;
    for (; count < 0 && start >= 0; count++) {
      start = start > 1 && text.lastIndexOf("\n", start - 2) + 1 || -1;
    }
    return start < text.length ? start : -1;
  }

  /** Stops depending on a file, if it does; unless `except` is the source that it reads. */
  detach(_except?: object): void {}

  protected countBreaks(): number {
    return countBreaks(this.text);
  }

  slice(from: number, to = Infinity): Leaf | undefined {
    if (from === 0 && to === Infinity) return this;
    if (from >= to) return undefined;
    const text = this.text.slice(from, to);
    if (text === "") return undefined;
    if (text.length === this.length) return this;
    if (this.odd.length === 0) return new StringLeaf(text);
    return new StringLeaf(text, shift(this.odd.filter(([at]) => at >= from && at < to), -from));
  }
}

export class StringLeaf extends Leaf {
  constructor(readonly text: string, readonly odd = NO_ODD_ENDINGS) {
    super();
    this.knownLength = text.length;
  }

  get size(): number {
    return this.knownLength;
  }

  /** Edits make new leaves all the time, and mostly look only at their first lines. */
  override startOfLine(line: number): number {
    if (line > NEAR || this.newlineCache) return super.startOfLine(line);
    let offset = 0;
    for (let passed = 0; passed < line; passed++) {
      offset = this.text.indexOf("\n", offset) + 1;
      if (offset === 0 || offset === this.knownLength) {
        this.knownBreaks = offset === 0 ? passed : passed + 1;
        return -1;
      }
    }
    return offset;
  }
}

export function leafFromJSON([text, odd]: [string, OddEnding[]]): Leaf {
  const isEnding = ([at, ending]: OddEnding) => text[at] === "\n" && /^(\r\n?|\n)$/.test(ending);
  if (typeof text !== "string" || text === "" || !odd.every(isEnding)) {
    throw new TypeError("Not a stored text");
  }
  return new StringLeaf(text, odd);
}

export function merge(a: Leaf | undefined, b: Leaf | undefined): Leaf | undefined {
  if (!a || !b) return a ?? b;
  const odd = b.odd.length === 0 ? a.odd : [...a.odd, ...shift(b.odd, a.length)];
  return new StringLeaf(a.text + b.text, odd);
}

/** `offset`, moved back if cutting there would part a surrogate pair. */
export function safeCut(text: string, offset: number): number {
  return offset > 0 && (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** The number of line breaks in a string. */
export function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Takes a checksum further: FNV-1a over UTF-16 units. */
export function hashOn(before: number, text: string): number {
  let hash = before | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return hash >>> 0;
}

function shift(odd: readonly OddEnding[], by: number): OddEnding[] {
  return odd.map(([at, ending]) => [at + by, ending]);
}
