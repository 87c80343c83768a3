// Declares every built-in motion, text object, operator and command. A table is read when one of its
// keys or names is first reached.
import type { Editor } from "../../../core/mod.ts";
import defer * as cursorsKeys from "./commands/cursors.ts";
import defer * as editsKeys from "./commands/edits.ts";
import defer * as placesKeys from "./commands/places.ts";
import defer * as putKeys from "./commands/put.ts";
import defer * as repeatKeys from "./commands/repeat.ts";
import defer * as scrollKeys from "./commands/scroll.ts";
import defer * as undoKeys from "./commands/undo.ts";
import defer * as visualKeys from "./commands/visual.ts";
import type { CommandTable, Context } from "./context.ts";
import { noteJump } from "./cursor.ts";
import defer * as ex from "./ex-commands.ts";
import defer * as abbreviationsTyping from "./insert/abbreviations.ts";
import defer * as completionTyping from "./insert/completion.ts";
import defer * as enteringTyping from "./insert/entering.ts";
import defer * as keysTyping from "./insert/keys.ts";
import defer * as movingTyping from "./insert/moving.ts";
import defer * as charactersMoves from "./motions/characters.ts";
import defer * as findMoves from "./motions/find.ts";
import defer * as linesMoves from "./motions/lines.ts";
import defer * as marksMoves from "./motions/marks.ts";
import defer * as screenMoves from "./motions/screen.ts";
import defer * as searchMoves from "./motions/search.ts";
import defer * as structureMoves from "./motions/structure.ts";
import defer * as wordsMoves from "./motions/words.ts";
import defer * as matchObjects from "./objects/match.ts";
import defer * as tableObjects from "./objects/table.ts";
import defer * as blockInsertOps from "./operators/block-insert.ts";
import defer * as charactersOps from "./operators/characters.ts";
import defer * as deleteOps from "./operators/delete.ts";
import defer * as functionOps from "./operators/function.ts";
import defer * as indentOps from "./operators/indent.ts";
import defer * as linesOps from "./operators/lines.ts";
import defer * as numbersOps from "./operators/numbers.ts";

function each<T>(
  e: Editor,
  kind: string,
  tables: Record<string, () => Record<string, T>>,
  define: (name: string, spec: T) => unknown,
): void {
  for (const [family, table] of Object.entries(tables)) {
    e.defer(`${family} ${kind}`, () => {
      for (const [name, spec] of Object.entries(table())) define(`vi.${name}`, spec);
    });
  }
}

/** Commands that run just once, however many cursors there are. */
function once(table: CommandTable): CommandTable {
  return Object.fromEntries(
    Object.entries(table).map(([name, spec]) => [name, { once: true, ...spec }]),
  );
}

export function defineBuiltIns(context: Context): void {
  const { e, grammar } = context;
  let made: InstanceType<typeof abbreviationsTyping.Abbreviations> | undefined;
  const abbreviations = () => made ??= new abbreviationsTyping.Abbreviations(context);

  each(e, "motions", {
    character: () => charactersMoves.characterMotions,
    find: () => findMoves.findMotions(grammar),
    line: () => linesMoves.lineMotions,
    word: () => wordsMoves.wordMotions,
    structure: () => structureMoves.structureMotions,
    match: () => structureMoves.matchMotions(e),
    screen: () => screenMoves.screenMotions(e),
    search: () => searchMoves.searchMotions(grammar),
    mark: () => marksMoves.markMotions(e),
  }, (name, spec) => grammar.defineMotion(e, name, spec));

  each(e, "objects", {
    textObjects: () => tableObjects.textObjects((from) => noteJump(e, from)),
  }, (name, spec) => grammar.defineTextObject(e, name, spec));

  each(e, "operators", {
    delete: () => deleteOps.deleteOperators(context),
    character: () => charactersOps.characterOperators(e),
    indent: () => indentOps.indentOperators(e),
    line: () => linesOps.lineOperators(context),
    number: () => numbersOps.numberOperators(e),
    blockInsert: () => blockInsertOps.blockInsertOperators(context),
    function: () => ({ "operator-function": functionOps.functionOperator(context) }),
  }, (name, spec) => grammar.defineOperator(e, name, spec));

  e.defer("visual aliases", () => {
    for (const [keys, name] of Object.entries(visualKeys.VISUAL_ALIASES)) {
      e.keys.bind("visual", keys, name);
    }
  });

  each(e, "commands", {
    entering: () => enteringTyping.enteringCommands(context),
    edit: () => editsKeys.editCommands(context),
    put: () => putKeys.putCommands(context),
    number: () => numbersOps.numberCommands(context),
    undo: () => once(undoKeys.undoCommands(context)),
    repeat: () => repeatKeys.repeatCommands(context),
    visual: () => visualKeys.visualCommands(context),
    match: () => matchObjects.matchCommands(context),
    scroll: () => once(scrollKeys.scrollCommands(e)),
    place: () => once(placesKeys.placeCommands(context)),
    cursor: () => cursorsKeys.cursorCommands(context),
    insertKeys: () => keysTyping.insertKeys(context, abbreviations()),
    insertMoves: () => movingTyping.insertMoves(context),
    completion: () => completionTyping.completionCommands(context),
  }, (name, spec) => grammar.defineCommand(e, name, spec));

  if (!e.has("ex")) return;
  e.defer("ex commands", () => {
    for (const [name, spec] of Object.entries(ex.exCommands(context, abbreviations()))) {
      e.ex.define(name, spec);
    }
  });
}
