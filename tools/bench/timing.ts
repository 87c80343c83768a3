// The ways in which keys are timed, and how a figure is judged.
import type { Session } from "./session.ts";

/** In milliseconds. The CPU time is that of all of e's threads, and not of programs that it runs. */
export interface Cost {
  readonly time: number;
  readonly cpu?: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export const missed = (figure: number, target = Infinity): string =>
  figure > target ? " (missed)" : "";

/** The milliseconds until e has got past some keys. */
export function timeKeys(session: Session, keys: string): number {
  return session.time(`${keys}:eval "@DO" + "NE@"<CR>`, "@DONE@");
}

/** Types keys that are not timed. It clears the message line, where only changes would be drawn. */
export function prepare(session: Session, keys = ""): void {
  session.time(`${keys}:eval "#REA" + "DY#"<CR>`, "#READY#");
  session.type(":<Esc>");
  session.settle(60);
}

interface Ending {
  /** What shows that the keys have done their work, if they do not leave e ready for a command. */
  readonly shows?: string;
  /** For how many more milliseconds the CPU time counts, for work that e puts off. */
  readonly after?: number;
}

export function costOf(session: Session, keys: string, { shows, after = 30 }: Ending = {}): Cost {
  const { cpu } = session;
  const time = shows ? session.time(keys, shows) : timeKeys(session, keys);
  session.pause(after);
  const cost = { time, cpu: session.cpu - cpu };
  if (!shows) prepare(session);
  return cost;
}

interface Typing {
  readonly count?: number;
  /** The milliseconds from each letter's echo to the next key. */
  readonly gap?: number;
  /** Keys that go before each letter. */
  readonly lead?: string;
}

/** The median and the longest time until a typed letter shows, and the mean CPU time for each. */
export function echo(session: Session, { count = 20, gap = 20, lead = "" }: Typing = {}) {
  // A letter that lands on the same letter is not drawn.
  const { cpu } = session, letters = lead ? "HUBQ" : "WXYV";
  const times = Array.from({ length: count }, (_, n) => {
    const letter = letters[n % 4], time = session.time(lead + letter, letter);
    session.pause(gap);
    return time;
  });
  return { time: median(times), worst: Math.max(...times), cpu: (session.cpu - cpu) / count };
}

/** The same, in insert mode, which `entry` starts. */
export function insertEcho(session: Session, entry: string, typing?: Typing): Cost {
  session.type(entry);
  session.settle(300);
  const cost = echo(session, typing);
  session.type("<Esc>");
  session.pause(60);
  return cost;
}
