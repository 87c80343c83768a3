// Finding a state of the undo tree by age or by write, and listing the tree's leaves.
import type { Buffer, History, Step, UndoState } from "../../../../core/mod.ts";
import { timeAgo } from "../../../text/mod.ts";

/** What `:earlier` and `:later` count from. */
interface Moment {
  /** In seconds since 1970. */
  readonly time: number;
  /** How many of the file's writes lie behind it. */
  readonly writes: number;
}

const secondsOf = ({ time }: UndoState): number => Math.floor(time / 1000);

/** The number of the last write that stored a state; 0 if none did. */
const writeOf = ({ saves }: History, state: number): number => saves.lastIndexOf(state) + 1;

/** Where the last undo or redo left each buffer, with its version and its count of saves then. */
const arrivals = new WeakMap<Buffer, Moment & { version: number; saves: number }>();

export function momentOf(buffer: Buffer): Moment {
  const { states, current, saves } = buffer.history, last = arrivals.get(buffer);
  const state = states[current - 1] ?? states[0];
  return {
    time: last?.version === buffer.version ? last.time : state ? secondsOf(state) + 1 : 0,
    writes: last?.saves === saves.length ? last.writes : saves.length,
  };
}

/** Notes that a step has been undone, or made again. */
export function noteArrival(buffer: Buffer, step: Step, undone: boolean): void {
  const { history, version } = buffer, state = step as UndoState;
  const write = writeOf(history, state.number);
  const writes = write ? write - Number(undone) : momentOf(buffer).writes;
  arrivals.set(buffer, { time: secondsOf(state), writes, version, saves: history.saves.length });
}

/**
 * The state that a move backward or forward ends in, given how far each step is from the aim.
 * The nearest step in that direction is undone or made, so that a short move still goes somewhere.
 */
function nearest(
  { states, current }: History,
  backward: boolean,
  distance: (state: UndoState) => number,
): number {
  let best: UndoState | undefined, least = Infinity;
  for (const state of backward ? states.slice(0, current).reverse() : states.slice(current)) {
    const away = distance(state);
    if (away <= least && away < Infinity) [best, least] = [state, away];
  }
  return !best ? current : backward ? best.parent : best.number;
}

export function byCount({ states, current }: History, count: number): number {
  return Math.max(0, Math.min(current + count, states.length));
}

export function bySeconds(history: History, seconds: number, { time }: Moment): number {
  return nearest(history, seconds < 0, (state) => Math.abs(secondsOf(state) - time - seconds));
}

export function byWrites(history: History, count: number, { writes }: Moment): number {
  const { saves, states, current } = history;
  // The changes since the last write count as one.
  const wanted = writes + count + Number(count < 0 && writeOf(history, current) === 0);
  return wanted <= 0 ? 0 : saves[wanted - 1] ?? states.length;
}

/** The rows of `:undolist`. */
export function leaves(history: History): string[] {
  const { states } = history, depths = [0], parents = new Set(states.map(({ parent }) => parent));
  for (const { parent } of states) depths.push(depths[parent] + 1);
  return states.filter(({ number }) => !parents.has(number)).map(({ number, time }) => {
    const start = `${String(number).padStart(6)} ${String(depths[number]).padStart(7)}  `;
    const write = writeOf(history, number), row = start + timeAgo(time);
    return write ? `${row.padEnd(33)}  ${String(write).padStart(3)}` : row;
  });
}
