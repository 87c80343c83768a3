// Without rg, a few more threads pick out the files that are worth reading, as it would.
import { type Disk, sieveFor, sift } from "../../core/search/search.ts";
import { head } from "./disk.ts";

/** Threads take files from one list until it is used up, so one that starts late delays nobody. */
export interface Share {
  readonly paths: readonly string[];
  readonly clues: readonly string[];
  /** How many files are taken, how many are done, and then a 1 for each that may hold a clue. */
  readonly board: Int32Array;
}

const TAKEN = 0, DONE = 1, VERDICTS = 2;
const MOST_HELPERS = 3;
/** Fewer files than this are read before another thread has started. */
const WORTH_SHARING = 1000;
/** The milliseconds to wait for a helper's last file. */
const PATIENCE = 2000;

export function takeShare({ paths, clues, board }: Share): void {
  const sieve = sieveFor(clues);
  for (let index; (index = Atomics.add(board, TAKEN, 1)) < paths.length;) {
    if (sift(head(paths[index]), sieve) !== undefined) board[VERDICTS + index] = 1;
    if (Atomics.add(board, DONE, 1) === paths.length - 1) Atomics.notify(board, DONE);
  }
}

export function sharedSifting(startHelper: () => Worker): Disk["narrow"] {
  const length = Math.min(navigator.hardwareConcurrency - 1, MOST_HELPERS);
  let helpers: Worker[] | undefined;
  return (paths, clues) => {
    const board = new Int32Array(new SharedArrayBuffer(4 * (VERDICTS + paths.length)));
    const share = { paths, clues, board };
    if (paths.length >= WORTH_SHARING) helpers ??= Array.from({ length }, startHelper);
    for (const helper of helpers ?? []) helper.postMessage(share);
    takeShare(share);
    for (let done; (done = Atomics.load(board, DONE)) < paths.length;) {
      if (Atomics.wait(board, DONE, done, PATIENCE) === "timed-out") return undefined;
    }
    return new Set(paths.filter((_, index) => board[VERDICTS + index]));
  };
}
