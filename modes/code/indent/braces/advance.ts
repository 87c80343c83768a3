// Takes the state past one line. It never looks further, so unfinished code reads like any other.
import type { Dialect } from "./dialects.ts";
import { ASSIGNS, CHAINS, closedBy, hasStatements, kindOf, rankOf, RANKS } from "./lines.ts";
import { type Frame, frameOf, type Item, type Role, type State, top } from "./state.ts";
import { isWord, set, type Token } from "./tokens.ts";

const CONTROLS = set("if else for while do foreach elseif using lock");
const HEADERS = set(
  "if for while switch select match fn func function class interface impl trait struct union " +
    "enum namespace extern",
);
const ROLES: Record<string, Role> = {
  switch: "switch",
  select: "switch",
  match: "match",
  enum: "list",
};
/** Statements that go on after a comma in any dialect. */
const LISTING = set("var let const case import return class interface export");
/** Words after which a parenthesis is no call, and an operator is a prefix. */
const PREFIXES = set("if while switch return await yield throw typeof case in of async template");
const CLOSERS = set(") ] } ?");

const isOperand = (token: Token | undefined): boolean =>
  !!token && (isWord(token) ? !PREFIXES.has(token.text) : /^([)\]}"]|<end)$/.test(token.text));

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
  frame.controls = [...outer, { word: text, line: frame.current }];
  frame.awaits = text === "else" || text === "do" ? "body" : "condition";
  return true;
}

export const lastIf = (controls: Frame["controls"]): number =>
  controls.findLastIndex(({ word }) => word === "if" || word === "elseif");

/** Whether a `{` starts a literal, in the dialects where that is not like a block. */
function opensData(
  frame: Frame,
  token: Token,
  last: string | undefined,
  dialect: Dialect,
): boolean {
  const { item } = frame, isNested = !hasStatements(frame);
  if (dialect.formatter === "gofmt") return !token.blankBefore || isNested && !item?.header;
  if (!dialect.commas || last === "->") return false;
  const followsName = !token.blankBefore && dialect.freeForm && !item?.header?.word &&
    /\w$/.test(last ?? "");
  if (followsName && item && item.value !== item.first) return true;
  if (last !== ")") return isNested || last === "=" || last === "return";
  // After a parenthesis it is C's compound literal, or in other languages a lambda.
  return !dialect.generics && !!item &&
    (isNested || item.value !== item.first || item.first.text === "return");
}

function braceRole(frame: Frame, token: Token, last: Token | undefined, dialect: Dialect): Role {
  const word = frame.item?.header?.word ?? "";
  if (frame.role === "style") return "style";
  if (frame.role === "markup") return "group";
  if (opensData(frame, token, last?.text, dialect)) return "list";
  const isNamespace = word === "namespace" || word === "extern" && last?.text === '"';
  if (dialect.freeForm && isNamespace) return "namespace";
  return Object.hasOwn(ROLES, word) ? ROLES[word] : "block";
}

/** The frame that a token opens, if it does. */
function opened(state: State, token: Token, dialect: Dialect): Frame | undefined {
  const frame = top(state), { item, current } = frame, { last } = state;
  const inner = (role: Role) => frameOf(token, frame.role === "style" ? "style" : role, current);
  switch (token.text) {
    case "(":
      return inner(isOperand(last) ? "list" : "group");
    case "[":
      return inner("list");
    case "<tag":
      return inner("markup");
    case "<": {
      const isTypes = isOperand(last) ? !token.blankBefore : !token.leads || !token.blankAfter;
      return dialect.generics && isTypes && last?.text !== "operator" ? inner("list") : undefined;
    }
    case "{": {
      const role = braceRole(frame, token, last, dialect), header = item?.header;
      if (!header || role === "list" && header.word !== "enum") return inner(role);
      item.header = undefined;
      return frameOf(token, role, token.leads ? token.line : header.line);
    }
  }
}

function close(state: State, index: number, token: Token): void {
  const [{ anchor, opener }] = state.frames.splice(index), frame = top(state);
  const role = ({ "<content": "markup", "<script": "block", "<style": "style" } as const)[
    token.text as "<content"
  ];
  if (role) return void state.frames.push(frameOf(token, role, anchor));
  frame.current = anchor;
  if (frame.awaits === "condition") frame.awaits = "body";
  else if (token.text === "}" && hasStatements(frame) && frame.item?.first === opener) {
    endItem(frame);
  }
}

/** Notes what a token means within an item. */
function extend(state: State, item: Item, token: Token, dialect: Dialect): void {
  const frame = top(state), { current } = frame, { text } = token, last = state.last!;
  if (item.first !== token) {
    const rank = rankOf(last);
    if (ASSIGNS.has(last.text) && (last.text !== "?" || last.blankBefore) || last.text === ",") {
      startValue(item, token, current);
    } else if (rank >= 0 && last.blankBefore && last !== item.value) {
      item.operands = item.operands.map((line, each) => each > rank ? current : line);
      item.chain = undefined;
    }
    if (token.leads && (CHAINS.has(text) || CHAINS.has(last.text))) item.chain = current;
  }
  if (HEADERS.has(text) && last?.text !== ".") item.header ??= { word: text, line: current };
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
    else if (last.text === ")" && dialect.freeForm) item.header ??= { word: "", line: item.line };
  } else if (text === ";") {
    if (dialect.formatter !== "gofmt" || !item.header) endItem(frame);
  } else if (text === ",") {
    const isListing = LISTING.has(item.first.text) && item.value !== item.first
      ? item.first.text !== "default" && dialect.formatter !== "rustfmt"
      : item.first.text === "case" || !!item.header && dialect.formatter !== "rustfmt";
    const goesOn = item.part === "where" || hasStatements(frame) && (dialect.commas || isListing);
    if (!goesOn) endItem(frame);
  }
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
  if (inner) state.frames.push(inner);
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
