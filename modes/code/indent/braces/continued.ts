// The widths for a line that goes on with a statement.
import { ASSIGNS, CHAINS, dangles, rankOf } from "./lines.ts";
import type { Layout } from "./layout.ts";
import { type Item, top } from "./state.ts";
import type { Token } from "./tokens.ts";

/** A line with nothing but the parameters of an arrow function, and perhaps a bracket after them. */
const ARROW = /^(async )?(\w+|[(<].*) =>( [([{]+)?$|^(async )?[(<]$/;

/** For each kind of continued line, its widths; or nothing if the line is of another kind. */
type Rule = (layout: Layout, item: Item, operator: Token) => number[] | false | undefined;

const RULES: Rule[] = [
  function afterLoneMark({ state, width }, _, operator) {
    const isLone = operator === state.last && operator.leads && "?:".includes(operator.text);
    return isLone && [width(operator.line) + "? ".length];
  },
  function brace({ state, tokens: [first], dialect: { formatter }, at, deeper }, item, operator) {
    if (first?.text !== "{") return;
    const isBlock = operator === first || operator.text === "," ||
      operator.text === "=>" && formatter === "rustfmt";
    if (formatter && !isBlock) return deeper(top(state).current);
    const line = item.header?.line ?? item.line;
    return formatter ? at(line) : [...at(line), ...deeper(line)];
  },
  function clause({ tokens: [first], at }, { header, line }) {
    return (first?.text === "where" || first?.text === "else") && at(header?.line ?? line);
  },
  function listed(layout, { line }, operator) {
    const { at, deeper, state } = layout, { current } = top(state);
    if (operator.text !== "," && operator.text !== "where") return;
    if (layout.dialect.freeForm && current !== line) {
      const isInitialiser = layout.contentOf(current).startsWith(": ");
      return [layout.width(current) + (isInitialiser ? ": ".length : 0), ...deeper(line)];
    }
    if (layout.dialect.formatter !== "prettier" || current === line) return deeper(line);
    const startsList = /^(extends|implements) /.test(layout.contentOf(current));
    return [...startsList ? deeper(current) : at(current), ...deeper(line)];
  },
  function chain({ state, dialect, at, deeper, hanging }, item, operator) {
    const { current } = top(state);
    if (!CHAINS.has(operator.text)) return;
    if (item.chain !== undefined) return at(item.chain);
    if (!state.onlyClosed) return hanging(current);
    return dialect.formatter === "rustfmt" ? at(current) : deeper(current);
  },
  function conditional(layout, { questions, operands: [line] }, operator) {
    const { width, hanging } = layout, question = questions.at(-1);
    if (operator.text === ":" && operator.leads && question) {
      return question.mark.leads ? [width(question.mark.line)] : hanging(question.line);
    }
    if (operator.text !== "?") return;
    if (!operator.leads) return hanging(question?.line ?? line);
    // One within another starts under that one's text, or for some formatters in line with its `:`.
    const mark = /^[?:] /.exec(layout.contentOf(line))?.[0];
    if (!mark) return hanging(line);
    return [width(line) + mark.length, ...hanging(line), ...mark === ": " ? [width(line)] : []];
  },
  function alternative({ state, dialect, at }, item, operator) {
    if (operator.text !== "|" || !operator.leads) return;
    if (top(state).role === "match" && item.part !== "arm") return at(item.line);
    return item.value.text === "|" && dialect.formatter === "prettier" &&
      at(item.value.line).slice(-1);
  },
  function binary({ state, dialect, at, hanging }, { operands, value, first }, operator) {
    const rank = rankOf(operator);
    if (rank < 0) return;
    const line = operands[rank];
    if (dialect.formatter !== "prettier") return hanging(line);
    // The operands of an expression that has its lines to itself are all in line.
    const isAlone = value.leads && (value !== first || top(state).role === "group");
    return isAlone && line === value.line
      ? [...at(line), ...hanging(line)]
      : hanging(line).reverse();
  },
  function curried({ state, content, dialect, at, deeper }, { value, first }, operator) {
    const isAlone = value.leads && value !== first, { current } = top(state);
    if (operator.text !== "=>" || dialect.formatter !== "prettier" || !isAlone) return;
    return ARROW.test(content) && [...at(current), ...deeper(current)];
  },
];

export function continuedWidths(layout: Layout): number[] {
  const { state, tokens, dialect, at, hanging } = layout, { item, current } = top(state);
  const dangling = dangles(state, dialect), operator = dangling ? state.last! : tokens[0];
  for (const rule of operator ? RULES : []) {
    const widths = rule(layout, item!, operator);
    if (widths) return widths;
  }
  if (dangling) return hanging(ASSIGNS.has(operator.text) ? current : item!.line);
  // Strings that are joined stay in line, and so may what follows a macro without a semicolon.
  const { value } = item!, isJoined = value.leads && state.last!.text === '"' && value.text === '"';
  if (isJoined) return at(value.line);
  return [...hanging(item!.line), ...dialect.freeForm ? at(item!.line) : []];
}
