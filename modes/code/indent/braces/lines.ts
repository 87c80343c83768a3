// What a line is to the code before it.
import type { Dialect } from "./dialects.ts";
import { type Frame, type Item, type State, top } from "./state.ts";
import { isWord, set, type Token } from "./tokens.ts";

export type Kind = "closer" | "continuation" | "body" | "else" | "case" | "label" | "item";

/** The binary operators, from those that bind least. */
export const RANKS = [
  "|| ??",
  "&&",
  "== != === !== < > <= instanceof",
  "| ^ & <<",
  "+ -",
  "* / %",
].map(set);
export const rankOf = ({ text }: Token): number => RANKS.findIndex((rank) => rank.has(text));
/** A new value starts after one of these. */
export const ASSIGNS = set("= := += -= *= /= %= &= |= ^= <<= &&= ||= ??= => -> <- : ?");
export const CHAINS = set(". ?.");
/** Words that go on with the line before, and that the line after goes on with. */
const LINKS = set("extends implements throws as satisfies");
/** These are also prefixes, or the ends of types. As operators they have blanks around them. */
const AMBIGUOUS = set("* & - + < > ? <- |");

const OPENERS: Record<string, readonly string[]> = {
  ")": ["("],
  "]": ["["],
  "}": ["{"],
  ">": ["<"],
  "<content": ["<tag"],
  "<script": ["<tag"],
  "<style": ["<tag"],
  "<end": ["<tag", "<content", "<script", "<style"],
};

/** The index of the frame that a token closes, or -1. Only `}` and an end tag close a `{`. */
export function closedBy({ frames }: State, { text }: Token): number {
  if (!Object.hasOwn(OPENERS, text)) return -1;
  for (let index = frames.length - 1; index > Math.max(0, frames.length - 20); index--) {
    const opener = frames[index].opener!.text;
    if (OPENERS[text].includes(opener)) return index;
    if (text === ">" || opener === "{" && text !== "<end") break;
  }
  return -1;
}

export const hasStatements = ({ role }: Frame): boolean =>
  role === "block" || role === "switch" || role === "namespace";

const isOperator = (token: Token) =>
  rankOf(token) >= 0 || ASSIGNS.has(token.text) || CHAINS.has(token.text) || LINKS.has(token.text);

/** Whether the last token asks for more. */
export function dangles(state: State, dialect: Dialect): boolean {
  const { last } = state, frame = top(state), { item } = frame;
  if (!last || !item) return false;
  if (last.text === "," || last.text === "where" && item.part === "where") return true;
  // C's `char *` may have the name on the next line.
  const isPointer = dialect.freeForm && "*&".includes(last.text) && hasStatements(frame) &&
    item.value === item.first && item.first.text !== "return";
  const isSuffix = !last.blankBefore &&
    (dialect.formatter === "rustfmt" ? /^[<>?*+]$/ : /^[<>?]$/).test(last.text);
  return isOperator(last) && !isPointer && !isSuffix && last !== item.first;
}

/** Whether a line's first token needs something before it. */
function attaches(first: Token, item: Item, { formatter }: Dialect): boolean {
  if (first.text === "where" || first.text === "else") return formatter === "rustfmt";
  if (first.text === "for") return formatter === "rustfmt" && item.header?.word === "impl";
  if (AMBIGUOUS.has(first.text) || LINKS.has(first.text)) {
    return first.blankAfter || first.text === "?";
  }
  return isOperator(first) || first.text === "," || first.text === "{";
}

/** `tokens` is empty for a line that is yet to be typed. */
export function kindOf(state: State, tokens: readonly Token[], dialect: Dialect): Kind {
  const frame = top(state), { item, role } = frame, [first, second] = tokens;
  if (first && closedBy(state, first) >= 0) return "closer";
  if (role === "markup" || role === "style") return "item";
  const isCase = first?.text === "case" || first?.text === "default" && !(second && isWord(second));
  if (role === "switch" && isCase) return "case";
  if (dialect.bareBodies && first?.text === "else" && second?.text !== ":") return "else";
  if (frame.awaits === "body") return "body";
  const isLoop = state.last?.text === ":" && /^(for|while|do)$/.test(first?.text);
  if (!isLoop && dangles(state, dialect)) return "continuation";
  const isLabel = second?.text === ":" && isWord(first) && !second.blankBefore;
  if (dialect.labels && isLabel && hasStatements(frame) && frame.opener) return "label";
  if (!item) return "item";
  if (first && attaches(first, item, dialect)) return "continuation";
  // Where statements end in a semicolon, one that lacks it goes on.
  const isInside = frame.opener && role !== "namespace";
  return dialect.freeForm && isInside && state.last?.text !== "}" ? "continuation" : "item";
}
