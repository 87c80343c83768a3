import type { Editor } from "../../../core/mod.ts";
import type { BuiltInCommand, Grammar } from "./grammar/grammar.ts";
import type { BuiltInOperator } from "./grammar/operators.ts";
import type { Inserter } from "./insert/inserter.ts";

/** What the built-in commands work with. */
export interface Context {
  readonly e: Editor;
  readonly grammar: Grammar;
  readonly inserter: Inserter;
}

/** Commands by name, without the `vi.` before it. */
export type CommandTable = Record<string, BuiltInCommand>;
export type OperatorTable = Record<string, BuiltInOperator>;
