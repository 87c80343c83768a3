// Loads a language's grammar and the engine that runs it. Nothing here is needed before colours are.
import type { Parser } from "@lezer/common";
import { Failure } from "../../../core/mod.ts";
import type { Grammar, Language } from "../filetype/mod.ts";
import type { StartEngine } from "./engine.ts";
import { GRAMMARS, type Nested } from "./grammars.ts";
import { fromRules } from "./rules.ts";

export interface Loaded {
  /** Missing if the language has no grammar, or one that does not work. */
  readonly start?: StartEngine;
  readonly parser?: Parser;
}

export async function loadColours(
  name: string,
  { grammar: own }: Language,
  nested: Nested,
): Promise<Loaded> {
  const given = own ?? (Object.hasOwn(GRAMMARS, name) ? () => GRAMMARS[name](nested) : undefined);
  if (!given) return { start: (await import("./textmate/engine.ts")).textMateEngine(name) };
  const grammar = typeof given === "function" ? await given() : given;
  const start = await loadEngine(grammar);
  return { start, parser: "parser" in grammar ? grammar.parser as Parser : undefined };
}

async function loadEngine(grammar: Grammar): Promise<StartEngine> {
  const runnable = grammar instanceof Array ? fromRules(grammar) : grammar;
  if ("token" in runnable) {
    const { StreamEngine } = await import("./stream.ts");
    return (text, first) => new StreamEngine(runnable, text, first);
  }
  if (!runnable.parser || !runnable.highlightTree) {
    throw new Failure("a grammar is a list of rules, a stream parser or { parser, highlightTree }");
  }
  const { LezerEngine } = await import("./lezer.ts");
  return (text, first) => new LezerEngine(runnable, text, first);
}
