// The value of the option `comments`, such as `s1:/*,mb:*,ex:*/,://`.
import { Failure } from "../../core/mod.ts";

/** One item of the list. */
export interface Leader {
  readonly marker: string;
  readonly flags: string;
  /** The marker was written after blanks, so it counts only after some. */
  readonly isIndented: boolean;
  /** How far right of a block's start its middle goes. */
  readonly offset: number;
  /** The other parts of its block comment. */
  middle?: Leader;
  end?: Leader;
}

function parseItem(item: string): Leader {
  const [, flags, written] = /^([nbfsmelrOx]*(?:-?\d{1,2})?[nbfsmelrOx]*):(.+)$/.exec(item) ?? [];
  if (!written) {
    throw new Failure(`comments takes items such as b:#, with the flags nbfsmelrOx, not ${item}`);
  }
  const marker = written.trimStart().replace(/\\(?=,)/g, "");
  const offset = Number(/-?\d+/.exec(flags) ?? 0);
  return { marker, flags, offset, isIndented: /^\s/.test(written) };
}

function parse(value: string): Leader[] {
  const leaders = value.split(/(?<!\\), */).filter(Boolean).map(parseItem);
  leaders.forEach(({ flags }, index) => {
    if (!flags.includes("e")) return;
    const start = leaders.findLastIndex(({ flags }, at) => at < index && /[sf]/.test(flags));
    const parts = leaders.slice(Math.max(start, 0), index + 1);
    const middle = parts.find(({ flags }) => flags.includes("m"));
    for (const part of start < 0 ? [] : parts) Object.assign(part, { middle, end: leaders[index] });
  });
  return leaders;
}

let latest = { value: "", leaders: [] as Leader[] };

/** Typing asks at every key, so the latest answer is kept. */
export function parseLeaders(value: string): readonly Leader[] {
  if (latest.value !== value) latest = { value, leaders: parse(value) };
  return latest.leaders;
}
