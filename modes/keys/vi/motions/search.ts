// Searches.
import { type Editor, Failure, pos, type Position, type Task } from "../../../../core/mod.ts";
import {
  BLANK,
  KEYWORD,
  LEADER_REACH,
  leaderOf,
  leadersOfType,
  toRunStart,
  Walker,
  wordClasses,
} from "../../../text/mod.ts";
import { remember } from "../../../editing/prompt/mod.ts";
import type { Landing } from "../../../editing/search/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isVirtual, resting } from "../virtual.ts";

export interface Word {
  readonly word: string;
  readonly start: Position;
  readonly isKeyword: boolean;
}

/** The keyword at or after the cursor on its line, or else any other word there. */
export function wordAtCursor({ buffer: { text }, cursor, options }: Editor): Word {
  const kind = wordClasses(options.get("iskeyword"));
  for (const isKeyword of [true, false]) {
    const at = new Walker(text, cursor), least = isKeyword ? KEYWORD : BLANK + 1;
    while (at.char && kind(at.char) < least) at.next();
    if (!at.char) continue;
    toRunStart(at, kind);
    const start = at.position, run = kind(at.char);
    while (isKeyword ? kind(at.char) === run : kind(at.char) !== BLANK) at.next();
    return { word: text.read(start, at.position), start, isKeyword };
  }
  throw new Failure("There is no word under the cursor");
}

/** The start of the paragraph with the last `{` in the first column; the first line if none has. */
function functionStart({ text, from, checkpoint }: MotionContext): number {
  let { line } = from;
  for (; line > 0 && text.lineSlice(line, 0, 1) !== "{"; line--) checkpoint();
  while (line > 0 && text.lineLength(line - 1) > 0) line--;
  return line;
}

/** Even a search that fails makes `j` and `k` aim for the cursor's own column. */
function forgetGoal(context: MotionContext): void {
  if (!isVirtual(context)) context.window.goal = undefined;
}

export function searchMotions({ e, repeater }: Grammar): Record<string, MotionSpec> {
  const landed = (context: MotionContext, { position, span }: Landing): Target => (
    { position: resting(context, position), span }
  );
  const prompted = (keys: string, backward: boolean): MotionSpec => ({
    doc: `Search ${backward ? "backward" : "forward"} for a pattern.`,
    keys,
    jump: true,
    *move(context): Task<Target | undefined> {
      const { from, count } = context;
      const query = yield* repeater.ask(() => e.search.read(backward, count));
      if (query === undefined) return undefined;
      forgetGoal(context);
      return landed(context, e.search.find(query, from, { backward, count }));
    },
  });
  const again = (keys: string, reverse: boolean): MotionSpec => ({
    doc: `Repeat the last search${reverse ? " in the other direction" : ""}.`,
    keys,
    jump: true,
    move(context) {
      forgetGoal(context);
      return landed(context, e.search.again(context.from, { reverse, count: context.count }));
    },
  });
  const forWord = (keys: string, backward: boolean, whole: boolean): MotionSpec => ({
    doc: `Search ${backward ? "backward" : "forward"} for the word under the cursor` +
      (whole ? "." : ", even as part of another."),
    keys,
    jump: true,
    move(context) {
      const { word, start, isKeyword } = wordAtCursor(e);
      const escaped = word.replace(backward ? /[\\?.*~[^$]/g : /[\\/.*~[^$]/g, "\\$&");
      const query = whole && isKeyword ? `\\<${escaped}\\>` : escaped;
      if (e.has("prompt") && e.keys.last.typed) {
        remember(e.prompt.history("/"), query, e.options.get("history"));
      }
      const { from, count } = context;
      // The search starts at the word, and a failed one leaves the cursor there.
      e.cursor = start;
      const landing = e.search.find(query, start, { backward, count, smartcase: false });
      e.cursor = from;
      return landed(context, landing);
    },
  });
  const declaration = (
    keys: string,
    where: string,
    top: (context: MotionContext) => number,
  ): MotionSpec => ({
    doc: `Go to the first use of the word under the cursor in this ${where}, outside comments.`,
    keys,
    jump: true,
    numbered: false,
    move(context) {
      const { word, start, isKeyword } = wordAtCursor(e), { text } = context;
      if (!isKeyword) throw new Failure("There is no name under the cursor");
      const pattern = e.search.use(`\\V\\<${word}\\>`, ["search"]), leaders = leadersOfType(e);
      for (let at = pos(top(context)), match; (match = pattern.next(text, at, start.line + 1));) {
        if (!leaderOf(text.lineSlice(match.from.line, 0, LEADER_REACH), leaders)) return match.from;
        at = pos(match.from.line + 1);
      }
      return start;
    },
  });
  return {
    "local-declaration": declaration("gd", "function", functionStart),
    "declaration": declaration("gD", "file", () => 0),
    "search": prompted("/", false),
    "search-backward": prompted("?", true),
    "search-again": again("n", false),
    "search-reverse": again("N", true),
    "search-word": forWord("*", false, true),
    "search-word-backward": forWord("#", true, true),
    "search-part": forWord("g*", false, false),
    "search-part-backward": forWord("g#", true, false),
  };
}
