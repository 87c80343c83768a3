// Where rg is missing, or most files match, a few more threads read the files and pick out the lines
// that hold a clue. The pattern, which may never end, is left to the thread that can be stopped.
import {
  excerptOf,
  type Narrower,
  sieveFor,
  sift,
  type Verdict,
} from "../../core/search/search.ts";
import { head } from "./disk.ts";

/** Threads take files from one list until it is used up, so one that starts late delays nobody. */
export interface Share {
  readonly paths: readonly string[];
  readonly clues: readonly string[];
  /** How many files are taken and done, how many bytes are used, and two numbers for each file. */
  readonly board: Int32Array;
  /** The excerpts, as JSON. A file's numbers say where its own starts and ends. */
  readonly bytes: Uint8Array;
}

const TAKEN = 0, DONE = 1, USED = 2, FILES = 3;
/** In place of an end: the file must be read. One that has no clue keeps its 0. */
const UNREAD = -1;
/** The mean room for an excerpt. Past a few lines a file, reading it again costs less. */
const BYTES_PER_FILE = 150;
const MOST_HELPERS = 3;
/** Fewer files than this are read before another thread has started. */
const WORTH_SHARING = 1000;
/** The milliseconds to wait for a helper's last file. */
const PATIENCE = 2000;
const encoder = new TextEncoder(), decoder = new TextDecoder();

function note({ paths, board, bytes }: Share, index: number, sieve: RegExp): void {
  const text = sift(head(paths[index]), sieve), slot = FILES + 2 * index;
  if (text === undefined) return;
  board[slot + 1] = UNREAD;
  if (text === null || Atomics.load(board, USED) >= bytes.length) return;
  const json = encoder.encode(JSON.stringify(excerptOf(text, sieve)));
  const start = Atomics.add(board, USED, json.length), end = start + json.length;
  if (end > bytes.length) return;
  bytes.set(json, start);
  board[slot] = start;
  board[slot + 1] = end;
}

function verdictOn({ board, bytes }: Share, index: number): Verdict {
  const slot = FILES + 2 * index, end = board[slot + 1];
  if (end === UNREAD) return null;
  return end === 0 ? undefined : JSON.parse(decoder.decode(bytes.slice(board[slot], end)));
}

export function takeShare(share: Share): void {
  const { paths: { length }, board } = share, sieve = sieveFor(share.clues);
  for (let index; (index = Atomics.add(board, TAKEN, 1)) < length;) {
    note(share, index, sieve);
    if (Atomics.add(board, DONE, 1) === length - 1) Atomics.notify(board, DONE);
  }
}

function finish(share: Share): Verdict[] {
  const { paths, board } = share;
  takeShare(share);
  for (let done; (done = Atomics.load(board, DONE)) < paths.length;) {
    if (Atomics.wait(board, DONE, done, PATIENCE) === "timed-out") return paths.map(() => null);
  }
  return paths.map((_, index) => verdictOn(share, index));
}

export function sharedSifting(startHelper: () => Worker): Narrower {
  const length = Math.min(navigator.hardwareConcurrency - 1, MOST_HELPERS);
  let helpers: Worker[] | undefined;
  return (paths, clues) => {
    const board = new Int32Array(new SharedArrayBuffer(4 * (FILES + 2 * paths.length)));
    const bytes = new Uint8Array(new SharedArrayBuffer(BYTES_PER_FILE * paths.length));
    const share = { paths, clues, board, bytes };
    if (paths.length >= WORTH_SHARING) helpers ??= Array.from({ length }, startHelper);
    for (const helper of helpers ?? []) helper.postMessage(share);
    return () => finish(share);
  };
}
