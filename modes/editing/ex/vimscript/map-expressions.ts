// What maps need of expressions.
import { type Key, textToKeys } from "../../../../core/mod.ts";
import { Parser } from "../expression/parse.ts";
import { toText } from "../expression/values.ts";
import type { Interpreter } from "../interpreter.ts";
import { LeftOut, NO_FUNCTIONS } from "../left-out.ts";
import { sessionOf } from "./session.ts";

export function localLeader(ex: Interpreter): Key[] {
  return textToKeys(toText(sessionOf(ex).variables.read("maplocalleader") ?? "") || "\\");
}

/** The function that gives the keys of an `<expr>` map. One that could never work is refused now. */
export function computer(ex: Interpreter, source: string): () => Key[] {
  const session = sessionOf(ex), { evaluator } = session;
  const parser = new Parser(source), node = parser.whole();
  const unknown = parser.calls.find((name) => !evaluator.has(name) && !evaluator.read(name));
  if (unknown) throw new LeftOut(`A map that calls ${unknown}()`, NO_FUNCTIONS);
  const lacking = parser.names.find((name) =>
    name.startsWith("v:") && evaluator.read(name) === undefined
  );
  if (lacking) throw new LeftOut(`A map that reads ${lacking}`);
  return () => textToKeys(toText(session.locking(() => evaluator.run(node))));
}
