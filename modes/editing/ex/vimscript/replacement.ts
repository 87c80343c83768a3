// `\=` in the replacement of `:substitute`.
import type { Groups } from "../../search/mod.ts";
import { LISTS } from "../expression/functions/lists.ts";
import { NUMBERS } from "../expression/functions/numbers.ts";
import { STRINGS } from "../expression/functions/strings.ts";
import { Parser } from "../expression/parse.ts";
import { insertable } from "../expression/values.ts";
import type { Interpreter } from "../interpreter.ts";
import { sessionOf } from "./session.ts";

/** Those that evaluate strings can reach the others. */
const REACHES = /^(?:eval|call|function|map|mapnew|filter|reduce|substitute)$/;
const isPure = (name: string): boolean =>
  !REACHES.test(name) && [STRINGS, NUMBERS, LISTS].some((table) => Object.hasOwn(table, name));

/** `needsPlace` tells that the cursor must be on each match, and the text before it changed. */
export function expressionReplacement(ex: Interpreter, source: string) {
  const session = sessionOf(ex), { evaluator } = session;
  const parser = new Parser(source), node = parser.whole();
  const evaluate = () => session.locking(() => evaluator.run(node));
  return {
    replacement: (groups: Groups) =>
      insertable(evaluator.forMatch(groups, evaluate)).replaceAll("\r", "\n"),
    needsPlace: !parser.calls.every(isPure),
  };
}
