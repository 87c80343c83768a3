import { compare, type Key, type Position, type Task } from "../../../../core/mod.ts";
import { plural } from "../../../text/mod.ts";
import type { Match, Pattern } from "../../../editing/search/mod.ts";
import { ask, quit, readKey } from "../ask.ts";
import { compile, find, hasCapital, matchCase } from "../find.ts";
import { CHAR } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";

interface Replacement {
  readonly query: string;
  readonly to: string;
  readonly regexp: boolean;
}

interface Answer {
  readonly replace?: boolean;
  readonly then?: "stop" | "all" | "back";
}

const ANSWERS: Record<Key, Answer> = {
  "y": { replace: true },
  " ": { replace: true },
  "n": {},
  "<BS>": {},
  "<Del>": {},
  "!": { replace: true, then: "all" },
  ".": { replace: true, then: "stop" },
  "^": { then: "back" },
  "q": { then: "stop" },
  "<CR>": { then: "stop" },
};

function textFor({ query, to, regexp }: Replacement, { groups }: Match): string {
  const group = (_: string, name: string) =>
    name === "\\" ? name : groups[name === "&" ? 0 : Number(name)] ?? "";
  const text = regexp ? to.replace(/\\([\d&\\])/g, group) : to;
  return hasCapital(query, regexp) ? text : matchCase(groups[0] ?? "", text);
}

function* answerFor(s: Session, { query, to }: Replacement, pattern: Pattern, match: Match) {
  const hide = s.e.search.show(pattern, match);
  try {
    const key = yield* readKey(s.e, `Replace ${query} with ${to}? (y, n, !, ., ^ or q)`);
    if (key === "<C-g>") quit();
    if (!ANSWERS[key] && !s.e.keys.last.mouse && key !== "<Paste>") s.e.keys.feed([key]);
    return ANSWERS[key] ?? ANSWERS.q;
  } finally {
    hide();
  }
}

/** Goes through the matches after point, or in the region if that is shown. */
function* replace(s: Session, replacement: Replacement, asks: boolean): Task {
  const { e, document } = s, pattern = compile(e, replacement.query, replacement);
  const region = s.hasRegion ? s.region : undefined, limit = region && e.buffer.mark(region.to);
  const skipped: Position[] = [];
  let count = 0, from = region?.from ?? s.point;
  s.active = false;
  s.pushMark();
  try {
    for (let match; (match = find(document, pattern, from, false));) {
      e.checkpoint();
      if (limit && compare(match.to, limit.position!) > 0) break;
      s.point = match.to;
      const answer = asks ? yield* answerFor(s, replacement, pattern, match) : ANSWERS.y;
      if (answer.then === "back") {
        from = skipped.pop() ?? match.from;
        continue;
      }
      // In Viper's vi state, point may have been moved off the line's end meanwhile.
      s.point = match.to;
      if (answer.replace) {
        s.replace(match.from, match.to, textFor(replacement, match));
        count++;
      } else skipped.push(match.from);
      if (answer.then === "stop" || document.isEnd(s.point)) break;
      asks &&= answer.then !== "all";
      from = compare(match.from, match.to) === 0 ? CHAR.forward(document, s.point) : s.point;
    }
  } finally {
    limit?.dispose();
  }
  e.message(`${plural(count, "replacement")} made`);
}

export function replaceCommands(): CommandTable {
  let last: Omit<Replacement, "regexp"> | undefined;

  const command = (regexp: boolean, asks: boolean) =>
    function* (s: Session): Task {
      const title = `${asks ? "Query replace" : "Replace"}${regexp ? " regexp" : ""}`;
      const offer = last ? ` (${last.query} → ${last.to})` : "", history = "replace";
      const query = yield* ask(s.e, { label: `${title}${offer}: `, history });
      if (query) {
        last = {
          query,
          to: yield* ask(s.e, { label: `${title} ${query} with: `, history }),
        };
      }
      yield* replace(s, { ...last ?? quit(), regexp }, asks);
    };

  return {
    "query-replace": {
      doc: "Replace a text from point on, or in the region, asking at each match.",
      keys: ["<M-%>"],
      run: command(false, true),
    },
    "query-replace-regexp": {
      doc: "Replace a pattern, asking at each match. \\& is the match, and \\1 its first group.",
      keys: ["<C-M-%>"],
      run: command(true, true),
    },
    "replace-string": { doc: "Replace a text without asking.", run: command(false, false) },
    "replace-regexp": { doc: "Replace a pattern without asking.", run: command(true, false) },
  };
}
