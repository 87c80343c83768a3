// Declares every built-in motion, text object, operator and command.
import { editCommands } from "./commands/edits.ts";
import { placeCommands } from "./commands/places.ts";
import { putCommands } from "./commands/put.ts";
import { repeatCommands } from "./commands/repeat.ts";
import { scrollCommands } from "./commands/scroll.ts";
import { undoCommands } from "./commands/undo.ts";
import { VISUAL_ALIASES, visualCommands } from "./commands/visual.ts";
import type { Context } from "./context.ts";
import { exCommands } from "./ex-commands.ts";
import { Abbreviations } from "./insert/abbreviations.ts";
import { completionCommands } from "./insert/completion.ts";
import { enteringCommands } from "./insert/entering.ts";
import { insertKeys } from "./insert/keys.ts";
import { insertMoves } from "./insert/moving.ts";
import { characterMotions } from "./motions/characters.ts";
import { findMotions } from "./motions/find.ts";
import { lineMotions } from "./motions/lines.ts";
import { markMotions } from "./motions/marks.ts";
import { screenMotions } from "./motions/screen.ts";
import { searchMotions } from "./motions/search.ts";
import { structureMotions } from "./motions/structure.ts";
import { wordMotions } from "./motions/words.ts";
import { matchCommands } from "./objects/match.ts";
import { textObjects } from "./objects/table.ts";
import { blockInsertOperators } from "./operators/block-insert.ts";
import { characterOperators } from "./operators/characters.ts";
import { deleteOperators } from "./operators/delete.ts";
import { functionOperator } from "./operators/function.ts";
import { indentOperators } from "./operators/indent.ts";
import { lineOperators } from "./operators/lines.ts";
import { numberCommands, numberOperators } from "./operators/numbers.ts";

function each<T>(tables: Record<string, T>[], define: (name: string, spec: T) => unknown): void {
  for (const table of tables) for (const name in table) define(`vi.${name}`, table[name]);
}

export function defineBuiltIns(context: Context): void {
  const { e, grammar } = context, abbreviations = new Abbreviations(context);
  each([
    characterMotions,
    findMotions(grammar),
    lineMotions,
    wordMotions,
    structureMotions,
    screenMotions(e),
    searchMotions(grammar),
    markMotions(e),
  ], (name, spec) => grammar.defineMotion(e, name, spec));

  each([textObjects()], (name, spec) => grammar.defineTextObject(e, name, spec));

  each([
    deleteOperators(context),
    characterOperators(e),
    indentOperators(e),
    lineOperators(context),
    numberOperators(e),
    blockInsertOperators(context),
    { "operator-function": functionOperator(context) },
  ], (name, spec) => grammar.defineOperator(e, name, spec));
  for (const [keys, name] of Object.entries(VISUAL_ALIASES)) e.keys.bind("visual", keys, name);

  each([
    enteringCommands(context),
    editCommands(context),
    putCommands(context),
    numberCommands(context),
    undoCommands(context),
    repeatCommands(context),
    visualCommands(context),
    matchCommands(context),
    scrollCommands(e),
    placeCommands(context),
    insertKeys(context, abbreviations),
    insertMoves(context),
    completionCommands(context),
  ], (name, spec) => grammar.defineCommand(e, name, spec));

  if (!e.has("ex")) return;
  for (const [name, spec] of Object.entries(exCommands(context, abbreviations))) {
    e.ex.define(name, spec);
  }
}
