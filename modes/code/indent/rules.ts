// Indenting by the patterns of a language's `IndentRules`.
import type { EditorEvent } from "../../../core/mod.ts";
import type { IndentRules } from "../filetype/mod.ts";
import { CHAINED, type Context, listWidth, wantedWidth } from "./width.ts";

/** Python's clauses, and those that each may follow. */
const FOLLOWS = new Map([
  ["elif", /^(if|elif)\b/],
  ["else", /^(if|elif|(async )?for|while|except)\b/],
  ["except", /^(try|except)\b/],
  ["finally", /^(try|except|else)\b/],
  ["case", /^case\b.*:/],
]);

/** The width of the nearest clause that this one can follow, among the blocks that it is in. */
function clauseWidth({ code, rules }: Context, line: number): number | undefined {
  const word = /^\s*(\w+)(?<!case(?= *[:=.]))\b/.exec(code.line(line))?.[1] ?? "";
  const follows = FOLLOWS.get(word);
  if (!follows || !rules.closes?.test("else:") || code.unpaired(line)) return undefined;
  let limit = code.width(line) + 1;
  const partner = code.above(line, (at) => {
    const content = code.line(at).trim();
    if (content === "" || code.width(at) >= limit || code.start(at) !== at) return false;
    limit = word === "case" && /^match\b.*:$/.test(content) ? 0 : code.width(at);
    return follows.test(content);
  });
  return partner === undefined ? undefined : code.width(partner);
}

const closesIn = (rules: IndentRules, text: string) =>
  !!(rules.closes?.test(text) || rules.labels?.test(text));

/** Whether the character that a line now ends in may give it another width. */
export function mayMove(rules: IndentRules, now: string, char: string): boolean {
  const before = now.slice(0, -char.length);
  return char === ":" || /^\s*\W{1,2}$/.test(now) || CHAINED.test(now) !== CHAINED.test(before) ||
    closesIn(rules, now) !== closesIn(rules, before);
}

/** The width after a character is typed at the end of a line, or as its closing bracket. */
function typedWidth(context: Context, { line, char = "", width }: EditorEvent<"indent">): number {
  const { code, rules } = context, now = code.raw(line), before = now.slice(0, -char.length);
  const closes = (text: string) => closesIn(rules, text);
  const isBracket = ")]}".includes(char) && now.trimStart()[0] === char;
  if (isBracket && (now.trim() === char || !now.endsWith(char))) return wantedWidth(context, line);
  if (char === "{" && now.trim() === char) return Math.min(width, wantedWidth(context, line));
  if (rules.significant && now.trimStart() === "- ") return listWidth(context, line) ?? width;
  if (rules.continues && CHAINED.test(now) && !CHAINED.test(before)) {
    return Math.max(width, wantedWidth(context, line));
  }
  const clause = rules.significant && char === ":" ? clauseWidth(context, line) : undefined;
  if (clause !== undefined) return clause;
  if (closes(now) === closes(before)) return width;
  // A keyword only ever moves a line back, and `end` that grows into `endless` returns.
  return (closes(now) ? Math.min : Math.max)(width, wantedWidth(context, line));
}

export function widthByRules(context: Context, event: EditorEvent<"indent">): number {
  const { code, rules } = context, { line, reason, width } = event;
  if (reason === "typed") return typedWidth(context, event);
  if (!rules.significant) return wantedWidth(context, line);
  if (line === 0) return width;
  if (code.line(line - 1) !== "" || code.pieces.around(line - 1)) return wantedWidth(context, line);
  const endsBlock = rules.ends?.test(code.raw(line - 1).trim());
  return endsBlock ? Math.max(0, width - context.unit) : width;
}
