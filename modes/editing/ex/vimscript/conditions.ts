// The heads of `:if`, `:while`, `:for` and `:catch`.
import { Failure } from "../../../../core/mod.ts";
import { Parser } from "../expression/parse.ts";
import { isTrue, toList } from "../expression/values.ts";
import type { Interpreter } from "../interpreter.ts";
import { assign, readTargets } from "./assignment.ts";
import { sessionOf } from "./session.ts";

/** What `:throw` throws. */
export class Thrown extends Failure {
  constructor(readonly exception: string) {
    super(`Exception not caught: ${exception}`);
  }
}

/** Vim's numbers for the failures that scripts catch by their numbers. */
const NUMBERS: readonly (readonly [number, RegExp, command?: string])[] = [
  [16, /^Invalid range/],
  [20, /^Mark not set/],
  [31, /^No such mapping/],
  [37, /^No write since/],
  [117, /^Unknown function/],
  [121, /^Undefined variable/],
  [185, /^Unknown theme/, "(colorscheme)"],
  [484, /^Cannot read/],
  [486, /^Pattern not found/],
  [492, /^Not an editor command/],
  [518, /^Unknown option|^e has no option/],
  [553, /^No more/],
  [684, /^The list has no item/],
  [716, /^The dictionary has no key/],
];

export function holds(ex: Interpreter, condition: string): boolean {
  return isTrue(sessionOf(ex).evaluate(condition));
}

/** Returns a function that readies the next turn of a loop, and says whether there is one. */
export function turns(ex: Interpreter, name: string, head: string): () => boolean {
  if (name === "while") return () => holds(ex, head);
  const session = sessionOf(ex), parser = new Parser(head), targets = readTargets(parser);
  if (!parser.token(/^in\b/)) throw new Failure('Missing "in" after :for');
  const over = session.evaluator.run(parser.whole());
  const items = (typeof over === "string" ? [...over] : toList(over)).values();
  return () => {
    const { done, value } = items.next();
    if (!done) assign(session, targets, "", value);
    return !done;
  };
}

/** If a `:catch` takes a failure, sets `v:exception` until the result is called. */
export function catching(ex: Interpreter, pattern: string, failure: Failure): (() => void) | false {
  const { evaluator, variables: { vim } } = sessionOf(ex), outer = vim.get("exception")!;
  const [number = 0, , command = ""] = NUMBERS.find(([, start]) => start.test(failure.message)) ??
    [];
  const text = failure instanceof Thrown
    ? failure.exception
    : `Vim${command}:E${number}: ${failure.message}`;
  if (!evaluator.finder(text, pattern, false)(0)) return false;
  vim.set("exception", text);
  return () => vim.set("exception", outer);
}
