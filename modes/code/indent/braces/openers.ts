// What an opening bracket or a tag starts.
import type { Dialect } from "./dialects.ts";
import { hasStatements } from "./lines.ts";
import { type Frame, frameOf, type Role, type State, top } from "./state.ts";
import { isWord, set, type Token } from "./tokens.ts";

const ROLES: Record<string, Role> = {
  switch: "switch",
  select: "switch",
  match: "match",
  enum: "list",
};
/** Words after which a parenthesis is no call, and an operator is a prefix. */
const PREFIXES = set("if while switch return await yield throw typeof case in of async template");

const isOperand = (token: Token | undefined): boolean =>
  !!token && (isWord(token) ? !PREFIXES.has(token.text) : /^([)\]}"]|<end)$/.test(token.text));

/** Whether a `{` starts a literal, in the dialects where that is not like a block. */
function opensData(
  frame: Frame,
  token: Token,
  last: string | undefined,
  dialect: Dialect,
): boolean {
  const { item } = frame, isNested = !hasStatements(frame);
  const isSwitch = item?.header?.word === "switch" && token.blankAfter;
  if (dialect.formatter === "gofmt") {
    return !token.blankBefore && !isSwitch || isNested && !item?.header;
  }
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
  // A C function may return an `enum`.
  if (word === "enum" && last?.text === ")") return "block";
  return Object.hasOwn(ROLES, word) ? ROLES[word] : "block";
}

/** The frame that a token opens, if it does. */
export function opened(state: State, token: Token, dialect: Dialect): Frame | undefined {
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
