// Loads a language's grammar and the engine that runs it. Nothing here is needed before colours are.
import { Failure } from "../../../core/mod.ts";
import type { Grammar, Language } from "../filetype/mod.ts";
import type { StartEngine } from "./engine.ts";
import { GRAMMARS, type Nested } from "./grammars.ts";
import { fromRules } from "./rules.ts";

export async function loadGrammar(
  name: string,
  { grammar }: Language,
  nested: Nested,
): Promise<Grammar | undefined> {
  if (grammar) return typeof grammar === "function" ? await grammar() : grammar;
  return Object.hasOwn(GRAMMARS, name) ? await GRAMMARS[name](nested) : undefined;
}

export async function loadEngine(grammar: Grammar): Promise<StartEngine> {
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
