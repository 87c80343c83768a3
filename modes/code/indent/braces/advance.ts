// Takes the state past one line. It never looks further, so unfinished code reads like any other.
import type { Dialect } from "./dialects.ts";
import { ASSIGNS, CHAINS, closedBy, hasStatements, kindOf, rankOf, RANKS } from "./lines.ts";
import { opened } from "./openers.ts";
import { type Frame, frameOf, type Item, type Role, type State, top } from "./state.ts";
import { set, type Token } from "./tokens.ts";

const CONTROLS = set("if else for while do foreach elseif using lock");
/** Keywords whose block is indented from their own line. */
const HEADERS = set(
  "if for while switch function class interface struct union enum namespace extern",
);
const OWN_HEADERS = {
  gofmt: set("func select"),
  rustfmt: set("fn match impl trait"),
  prettier: HEADERS,
};
/** What comes after each end of a start tag. */
const CONTENTS = new Map<string, Role>([["<content", "markup"], ["<script", "block"], [
  "<style",
  "style",
]]);
/** Statements that go on after a comma in any dialect. */
const LISTING = set(
  "var let const case import return class abstract interface export declare public",
);
/** Only this many of the innermost levels are remembered, since states are copied whole. */
const DEEPEST = 200;
const CLOSERS = set(") ] } ?");

function endItem(frame: Frame): void {
  frame.finished = frame.controls;
  frame.controls = [];
  frame.item = frame.awaits = undefined;
}

function startValue(item: Item, token: Token, line: number): void {
  item.value = token;
  item.operands = RANKS.map(() => line);
  item.chain = undefined;
}

/** Follows `if`, `else` and the loops, and says whether the token is part of one's head. */
function control(frame: Frame, token: Token): boolean {
  const { text } = token, { awaits, finished } = frame;
  if (awaits === "condition") {
    if (text === "(" || text === "await" || text === "constexpr") return true;
    frame.controls = frame.controls.slice(0, -1);
    frame.awaits = undefined;
    return false;
  }
  if (frame.item || !CONTROLS.has(text) || !hasStatements(frame)) return false;
  if (text === "while" && !awaits && finished.at(-1)?.word === "do") return false;
  let outer = frame.controls;
  if (text === "else") outer = finished.slice(0, Math.max(0, lastIf(finished)));
  else if (text === "if" && outer.at(-1)?.word === "else" && !token.leads) {
    outer = outer.slice(0, -1);
  }
  frame.controls = [...outer, { word: text, line: frame.current }].slice(-DEEPEST);
  frame.awaits = text === "else" || text === "do" ? "body" : "condition";
  return true;
}

export const lastIf = (controls: Frame["controls"]): number =>
  controls.findLastIndex(({ word }) => word === "if" || word === "elseif");

function close(state: State, index: number, token: Token): void {
  const [{ anchor, opener }] = state.frames.splice(index), frame = top(state);
  const role = CONTENTS.get(token.text);
  if (role) return void state.frames.push(frameOf(token, role, anchor));
  frame.current = anchor;
  if (frame.awaits === "condition") frame.awaits = "body";
  else if (token.text === "}" && hasStatements(frame) && frame.item?.first === opener) {
    endItem(frame);
  }
}

function goesOnAfterComma(frame: Frame, { first, part }: Item, dialect: Dialect) {
  if (dialect.formatter === "rustfmt" || !hasStatements(frame)) return part === "where";
  // The key of an object may be a keyword too, but has no blank after it.
  return dialect.commas || LISTING.has(first.text) && first.blankAfter;
}

/** Notes what a token means within an item. */
function extend(state: State, item: Item, token: Token, dialect: Dialect): void {
  const frame = top(state), { current } = frame, { text } = token, { last } = state;
  if (last && item.first !== token) {
    const rank = rankOf(last);
    if (ASSIGNS.has(last.text) && (last.text !== "?" || last.blankBefore) || last.text === ",") {
      startValue(item, token, current);
    } else if (rank >= 0 && last.blankBefore && last !== item.value) {
      item.operands = item.operands.map((line, each) => each > rank ? current : line);
      item.chain = undefined;
    }
    if (token.leads && (CHAINS.has(text) || CHAINS.has(last.text))) item.chain = current;
  }
  const isHeader = HEADERS.has(text) ||
    dialect.formatter && OWN_HEADERS[dialect.formatter].has(text);
  if (isHeader && last?.text !== ".") item.header ??= { word: text, line: current };
  else if (text === "throws") item.header ??= { word: "", line: item.line };
  else if (text === "where" && dialect.formatter === "rustfmt") item.part = "where";
  else if (text === "=>" || text === "=" && dialect.freeForm) {
    item.header = undefined;
    if (frame.role === "match") item.part = "arm";
  } else if (text === "?" && token.blankBefore) {
    item.questions = [...item.questions, { line: item.operands[0], mark: token }].slice(-50);
  } else if (text === ":") {
    const isLabel = frame.role === "switch" && /^(case|default)$/.test(item.first.text);
    if (item.questions.length > 0) item.questions = item.questions.slice(0, -1);
    else if (isLabel) endItem(frame);
    else if (last?.text === ")" && dialect.freeForm) item.header ??= { word: "", line: item.line };
  } else if (text === ";") {
    if (dialect.formatter !== "gofmt" || !item.header) endItem(frame);
  } else if (text === "," && !goesOnAfterComma(frame, item, dialect)) endItem(frame);
}

function take(state: State, token: Token, dialect: Dialect): void {
  const { text } = token;
  // What seemed to open a list of types was a comparison.
  if (text === ";" || text === "&&" || text === "||") dropAngles(state);
  const index = closedBy(state, token), frame = top(state);
  if (index >= 0) return close(state, index, token);
  frame.first ??= token;
  if (dialect.bareBodies && text === "else" && state.last?.text !== "." && frame.item) {
    endItem(frame);
  }
  if (!dialect.bareBodies || !control(frame, token)) {
    const line = frame.current, operands = RANKS.map(() => line);
    frame.awaits = undefined;
    frame.item ??= { first: token, value: token, line, operands, questions: [] };
    extend(state, frame.item, token, dialect);
  }
  const inner = opened(state, token, dialect);
  if (inner && state.frames.push(inner) > DEEPEST) state.frames.splice(1, 1);
}

function dropAngles(state: State): void {
  while (top(state).opener?.text === "<") state.frames.pop();
}

/** Notes where a line starts. Returns how many of its tokens that has dealt with. */
function begin(state: State, tokens: readonly Token[], dialect: Dialect): number {
  const frame = top(state), { line, text } = tokens[0], kind = kindOf(state, tokens, dialect);
  if (kind === "closer") return 0;
  if (kind !== "continuation" && kind !== "body" && frame.item) endItem(frame);
  if (kind === "label") return 2;
  if (kind === "body" && text === "{") state.braceHabit = [frame.controls.at(-1)!.line, line];
  if (kind === "item") frame.sibling = line;
  if (kind === "case") {
    state.caseHabit = [frame.anchor, line];
    frame.label = line;
    frame.sibling = undefined;
  }
  frame.current = line;
  return 0;
}

export function advance(state: State, tokens: readonly Token[], dialect: Dialect): void {
  if (tokens.length === 0) return;
  for (const token of tokens.slice(tokens[0].leads ? begin(state, tokens, dialect) : 0)) {
    const endsTypes = token.text === ">" && closedBy(state, token) >= 0;
    take(state, token, dialect);
    // That is no operator, and ends an operand as any closing bracket does.
    state.last = endsTypes ? { ...token, text: "]" } : token;
  }
  state.onlyClosed = tokens.every(({ text }) => CLOSERS.has(text));
  const { opener, current, anchor } = top(state);
  const staysOpen = state.last === opener || state.last?.text === "," || current !== anchor;
  if (!staysOpen) dropAngles(state);
}
