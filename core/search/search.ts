// Finding the lines of files that match, a little at a time. The host runs this on a thread of its own.
import { Failure } from "../failure.ts";
import { isShifted } from "../file/detect.ts";
import { guessEncodings } from "../file/guess-legacy.ts";
import { load } from "../file/load.ts";
import type { Source } from "../file/stored.ts";
import { isInside } from "../path.ts";
import type { FoundLine, SearchSpec } from "./api.ts";
import { type Folders, walk } from "./walk.ts";

export interface Disk extends Folders {
  isFolder(path: string): boolean;
  /** Up to `HEAD` bytes of a file, good until the next call. What cannot be read is empty. */
  head(path: string): Uint8Array;
  open(path: string): Source & { close(): void };
  /** The best first. Each is used until it leaves most files to be read. */
  readonly narrowers?: readonly Narrower[];
}

/** The lines of a file that hold a clue. */
export type Excerpt = [index: number, text: string][];

/**
 * Starts to pick out the files that may hold a clue. What it returns waits for the verdicts, in the
 * files' order: an excerpt, `null` for a file that must be read, or `undefined` for one with no clue.
 */
export type Narrower = (paths: readonly string[], clues: readonly string[]) => () => Verdict[];
export type Verdict = Excerpt | null | undefined;

/** What a search needs for each file. */
interface Hunt {
  readonly disk: Disk;
  readonly pattern: RegExp;
  /** Passes every text that has a match, even if that is decoded wrongly. */
  readonly sieve: RegExp;
  readonly encodings: string;
}

/** `undefined` stands for work that found nothing. */
type Finds = Generator<FoundLine | undefined>;

/** A file with a NUL in this many bytes from its start is binary. */
export const HEAD = 2 ** 20;
const LONGEST_TEXT = 2000;
/** A file of this size is worth a glance for a NUL before it is decoded. */
const LARGE = 16_000;
/** Files are narrowed in groups. The first is small, so that its results come soon. */
const FIRST_GROUP = 400, LARGEST_GROUP = 4000;
const decoder = new TextDecoder();

function foundLine(path: string, line: number, text: string, from: number, length: number) {
  return { path, line, from, to: from + length, text: text.slice(0, LONGEST_TEXT) };
}

/** Each line that has a match. `text` is whole lines, of which the first has the index `line`. */
function* matchesIn(text: string, line: number, pattern: RegExp) {
  for (let start = 0; start < text.length; line++) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match || match.index === text.length && text.endsWith("\n")) return;
    let end = text.indexOf("\n", start);
    for (; end >= 0 && end < match.index; line++) end = text.indexOf("\n", start = end + 1);
    if (end < 0) end = text.length;
    yield { line, whole: text.slice(start, end), from: match.index - start, match: match[0] };
    start = end + 1;
  }
}

function* linesIn(path: string, text: string, first: number, pattern: RegExp): Finds {
  for (const { line, whole, from, match } of matchesIn(text, first, pattern)) {
    yield foundLine(path, line, whole, from, match.length);
  }
}

function inLine(path: string, text: string, line: number, pattern: RegExp): FoundLine | undefined {
  pattern.lastIndex = 0;
  const match = pattern.exec(text);
  return match ? foundLine(path, line, text, match.index, match[0].length) : undefined;
}

/** Reads a file as a buffer would, whatever its size, encoding and line endings. */
function* decodedLinesIn(path: string, { disk, pattern, encodings }: Hunt): Finds {
  let file: ReturnType<Disk["open"]> | undefined;
  try {
    file = disk.open(path);
    const detector = { preferred: encodings, guess: guessEncodings };
    for (const { text, line } of load(file, {}, detector).text.blocks()) {
      yield* linesIn(path, text, line, pattern);
      yield;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  } finally {
    file?.close();
  }
}

export const sieveFor = (clues: readonly string[]): RegExp =>
  new RegExp(clues.map((clue) => clue.replace(/\W/g, "\\$&")).join("|"), "gi");

/** A file's text, by its head; `null` if that takes more care, and `undefined` if it has no match. */
export function sift(head: Uint8Array, sieve: RegExp): string | null | undefined {
  const isUtf16 = head[0] + head[1] === 0xfe + 0xff;
  if (isUtf16) return null;
  if (head.length > LARGE && head.subarray(0, 256).includes(0)) return undefined;
  const text = decoder.decode(head), isWhole = head.length < HEAD;
  if (isWhole && text.search(sieve) < 0 || text.includes("\0")) return undefined;
  const isPlain = !text.includes("\r") && !text.includes("\ufffd") && !isShifted(text);
  return isWhole && isPlain ? text : null;
}

export function excerptOf(text: string, sieve: RegExp): Excerpt {
  const excerpt: Excerpt = [];
  for (const { line, whole } of matchesIn(text, 0, sieve)) excerpt.push([line, whole]);
  return excerpt;
}

function inFile(path: string, hunt: Hunt): Finds | undefined {
  const text = sift(hunt.disk.head(path), hunt.sieve);
  if (text === undefined) return undefined;
  return text === null ? decodedLinesIn(path, hunt) : linesIn(path, text, 0, hunt.pattern);
}

function* filesOf(disk: Disk, { paths, texts }: SearchSpec): Generator<string | undefined> {
  for (const root of paths) {
    if (disk.isFolder(root)) yield* walk(disk, root);
    else if (disk.exists(root)) yield root;
    yield* texts.keys().filter((path) => isInside(root, path) && !disk.exists(path));
  }
}

function* finds(disk: Disk, spec: SearchSpec): Finds {
  const { source, flags, clues, texts, encodings } = spec;
  const pattern = new RegExp(source, `${flags.replace(/[gmy]/g, "")}gm`);
  const hunt = { disk, pattern, sieve: sieveFor(clues), encodings };
  const narrowers = clues.length > 0 ? [...disk.narrowers ?? []] : [];

  /** The narrowing starts at once, and the rest when the finds are read. */
  function begin(group: string[]): Finds {
    const [narrower] = narrowers, wait = group.length > 0 ? narrower?.(group, clues) : undefined;
    return (function* () {
      const verdicts = wait?.() ?? group.map(() => null);
      const unread = verdicts.filter((verdict) => verdict === null).length;
      if (narrower === narrowers[0] && unread >= group.length / 2) narrowers.shift();
      for (let index = 0; index < group.length; index++) {
        const path = group[index], verdict = verdicts[index];
        if (texts.has(path)) yield* linesIn(path, texts.get(path)!, 0, pattern);
        else if (verdict === null) yield* inFile(path, hunt) ?? [undefined];
        else if (verdict) {
          for (const [line, text] of verdict) yield inLine(path, text, line, pattern);
        }
      }
    })();
  }

  // From the second group on, other threads narrow one while the next is gathered.
  let group: string[] = [], size = FIRST_GROUP, begun: Finds | undefined;
  for (const path of filesOf(disk, spec)) {
    if (path === undefined) yield;
    else if (group.push(path) >= size) {
      const before = begun;
      begun = begin(group);
      yield* before ?? begun;
      group = [];
      size = narrowers.length > 0 ? Math.min(4 * size, LARGEST_GROUP) : FIRST_GROUP;
    }
  }
  const last = begin(group);
  yield* begun ?? [];
  yield* last;
}

/** A batch ends after so many lines or milliseconds, so that taking it in delays no key. */
const BATCH = 500, SLICE = 15;

/** Each step takes a moment, and gives what it found. */
export function* search(disk: Disk, spec: SearchSpec): Generator<FoundLine[]> {
  let batch: FoundLine[] = [], deadline = Date.now() + SLICE;
  for (const found of finds(disk, spec)) {
    if (found) batch.push(found);
    if (batch.length < BATCH && Date.now() < deadline) continue;
    yield batch;
    batch = [];
    deadline = Date.now() + SLICE;
  }
  yield batch;
}
