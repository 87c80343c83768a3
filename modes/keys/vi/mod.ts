// vi's modes and keys: a grammar over tables of motions, text objects, operators and commands.
import type { Editor } from "../../../core/mod.ts";
import type { TextObjectSpec } from "./api.ts";
import { defineBuiltIns } from "./built-ins.ts";
import { Grammar } from "./grammar/grammar.ts";
import { Inserter } from "./insert/inserter.ts";
import { showMatches } from "./insert/showmatch.ts";
import defer * as objects from "./objects/table.ts";
import { defineOptions } from "./options.ts";
import { service } from "./service.ts";
import { showPendingKeys } from "./status.ts";
import { showVirtualCursor } from "./virtual.ts";

export type * from "./api.ts";

/** The built-in text objects, for plugins that work on what they cover. */
export const textObjects = (): Record<string, TextObjectSpec> => objects.textObjects();

export default function vi(e: Editor): void {
  defineOptions(e);
  const grammar = new Grammar(e), context = { e, grammar, inserter: new Inserter(grammar) };
  e.provide("vi", (user) => service(context, user));
  defineBuiltIns(context);
  showMatches(e);
  showVirtualCursor(e);
  showPendingKeys(grammar);
  e.mode = "normal";
}
