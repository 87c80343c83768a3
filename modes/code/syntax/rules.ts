// Turns token rules into a stream parser.
import type { LineStream, StreamGrammar, TokenRule } from "../filetype/mod.ts";

interface State {
  /** The rule whose `end` has not come yet. */
  open?: TokenRule;
}

/** Text that no rule wants goes a word at a time, so that no rule starts inside a word. */
const UNCLAIMED = /\w+|[^]/y;

function withFlag(pattern: RegExp, flag: "y" | "g"): RegExp {
  if (!(pattern instanceof RegExp)) throw new TypeError(`A rule needs a pattern, not ${pattern}`);
  return new RegExp(pattern, pattern.flags.replace(/[gy]/g, "") + flag);
}

function read(stream: LineStream, pattern: RegExp): boolean {
  pattern.lastIndex = stream.pos;
  const found = pattern.test(stream.string);
  if (found) stream.pos = pattern.lastIndex;
  return found;
}

export function fromRules(given: readonly TokenRule[]): StreamGrammar<State> {
  const rules = given.map(({ match, token, end }) => ({
    match: withFlag(match, "y"),
    token,
    end: end && withFlag(end, "g"),
  }));
  return {
    startState: () => ({}),
    blankLine(state) {
      if (state.open && "".search(state.open.end!) === 0) state.open = undefined;
    },
    token(stream, state) {
      const start = stream.pos;
      const rule = state.open ??
        rules.find(({ match }) => read(stream, match) && stream.pos > start);
      if (!rule) read(stream, UNCLAIMED);
      state.open = rule?.end && !read(stream, rule.end) ? rule : undefined;
      if (state.open) stream.skipToEnd();
      return rule?.token ?? null;
    },
  };
}
