// Emacs's keys. Nothing is registered until the option `keymap` asks for them.
import {
  type Call,
  type Editor,
  isPrintable,
  type Run,
  type Surface,
  type Task,
} from "../../../core/mod.ts";
import { type Override, whileChosen } from "../keymap/mod.ts";
import { drawBottomLine } from "./ask.ts";
import { BORROWED, COMPLETION_KEYS, editPrompts } from "./borrowed.ts";
import { ABBREVS } from "./commands/abbrevs.ts";
import { CASE } from "./commands/case.ts";
import { COUNTERPARTS } from "./commands/counterparts.ts";
import { dabbrevCommands } from "./commands/dabbrev.ts";
import { EDIFF } from "./commands/ediff.ts";
import { EXPRESSIONS } from "./commands/expressions.ts";
import { EXTENDED } from "./commands/extended.ts";
import { FILES } from "./commands/files.ts";
import { FILL } from "./commands/fill.ts";
import { HELP, HELP_KEYS } from "./commands/help.ts";
import { INDENT } from "./commands/indent.ts";
import { INSERT } from "./commands/insert.ts";
import { isearchCommands } from "./commands/isearch.ts";
import { KILL } from "./commands/kill.ts";
import { LINES } from "./commands/lines.ts";
import { MACROS } from "./commands/macros.ts";
import { MARK } from "./commands/mark.ts";
import { MOVE } from "./commands/move.ts";
import { namedMacroCommands } from "./commands/named-macros.ts";
import { placeCommands } from "./commands/places.ts";
import { dispatch, PREFIX } from "./commands/prefix.ts";
import { rectangleCommands } from "./commands/rectangles.ts";
import { registerCommands } from "./commands/registers.ts";
import { replaceCommands } from "./commands/replace.ts";
import { toolCommands } from "./commands/tools.ts";
import { TRANSPOSE } from "./commands/transpose.ts";
import { undoCommands } from "./commands/undo.ts";
import defer * as cursors from "./cursors.ts";
import { exitOnRepeatedInterrupt } from "./exit.ts";
import { describeKeys } from "./notation.ts";
import { BUILT_IN, type CommandTable, type EmacsCommand, Session } from "./session.ts";
import { selectingWithShift } from "./shift.ts";
import { specialBuffers } from "./special.ts";

export type * from "./api.ts";
export { afresh } from "./commands/files.ts";
export { literal } from "./find.ts";
export { lastMacro, playOnLines } from "./playing.ts";
export { Ring } from "./ring.ts";

/** With several cursors these run at each, except for those that are about the view or the whole text. */
const AT_EACH_CURSOR = {
  ...MOVE,
  ...MARK,
  ...INSERT,
  ...INDENT,
  ...KILL,
  ...TRANSPOSE,
  ...CASE,
  ...EXPRESSIONS,
};
const JUST_ONCE = /^(scroll|recenter|move-to-window|what|goto|keyboard-quit|yank-pop)/;

/** These select with Shift. */
const MOTION =
  /^(?!backward-kill)(forward|backward|next|previous|move|back|beginning|end|scroll|up|down)-/;

function allCommands(e: Editor): CommandTable {
  const motions = Object.entries(AT_EACH_CURSOR).filter(([name]) => MOTION.test(name))
    .map(([name, command]) => [name, selectingWithShift(command)]);
  return {
    ...AT_EACH_CURSOR,
    ...Object.fromEntries(motions),
    ...LINES,
    ...ABBREVS,
    ...HELP,
    ...toolCommands(),
    ...COUNTERPARTS,
    ...EDIFF,
    ...dabbrevCommands(),
    ...namedMacroCommands(),
    ...placeCommands(e),
    ...rectangleCommands(),
    ...registerCommands(e),
    ...FILL,
    ...PREFIX,
    ...EXTENDED,
    ...FILES,
    ...undoCommands(),
    ...isearchCommands(),
    ...replaceCommands(),
    ...MACROS,
    ...BORROWED,
  };
}

function declare(e: Editor): void {
  e.options.define("fillcolumn", {
    doc: "The column at which M-q breaks lines, unless textwidth is set.",
    default: 70,
    local: "buffer",
    min: 1,
  });
  e.options.define("autofill", {
    doc: "With Emacs's keys, a space or a line break typed past the fill column breaks the line.",
    default: false,
    local: "buffer",
  });
  e.options.define("abbrevmode", {
    doc: "With Emacs's keys, abbrevs expand as they are typed.",
    default: false,
    local: "buffer",
  });
  e.options.define("killring", {
    doc: "How many kills M-y goes back through.",
    default: 60,
    min: 1,
  });
  e.modes.define(BUILT_IN, { doc: "The built-in keys of the mode emacs." });
  e.modes.define("emacs", {
    doc: "Emacs's keys: characters type themselves, and commands are on Ctrl and Meta.",
    parents: [BUILT_IN],
    fallback: "emacs.self-insert-command",
    holdsUndo: true,
    meta: true,
  });
  e.modes.define("isearch", {
    doc: "Searching as you type. A key of the mode emacs ends the search and then does its work.",
    parents: ["emacs"],
    fallback: "emacs.self-insert-command",
    meta: true,
  });
}

/** A number as the first of a call's `args` is the command's argument. */
function call(
  s: Session,
  name: string,
  command: EmacsCommand,
  { keys, args }: Call,
): Task<unknown> {
  const task = s.perform(name, command, keys), [count] = args;
  return typeof count === "number" ? s.withArgument({ count, kind: "number" }, task) : task;
}

/** Puts the terminal's cursor on the row after the last line, while point is there. */
function drawPastLastLine(s: Session, screen: Surface): void {
  if (!s.isPastLastLine) return;
  const { window } = s.e, text = screen.part(window.textArea), row = window.rows().length;
  text.write(row, 0, " ");
  text.setCursor(row, 0);
}

function drawPendingKeys({ mode, keys: { pending } }: Editor, screen: Surface): void {
  if (mode === "emacs" && pending.length > 0) drawBottomLine(screen, `${describeKeys(pending)}-`);
}

function emacsKeys(e: Editor, override: Override): void {
  const s = new Session(e), commands = allCommands(e);
  const withCursors = (how: keyof typeof cursors) => (given: Call, run: Run) =>
    e.window.hasOtherCursors && e.mode === "emacs" ? cursors[how](s, given, run) : run(given);
  declare(e);
  for (const [name, command] of Object.entries(commands)) {
    const { doc, keys = [], also = [], mode = BUILT_IN } = command;
    const around = name in AT_EACH_CURSOR && !JUST_ONCE.test(name)
      ? withCursors("atEachCursor")
      : name.startsWith("undo")
      ? withCursors("undoing")
      : undefined;
    const run = (given: Call) => call(s, name, command, given);
    e.commands.define(`emacs.${name}`, { doc, run, around });
    for (const other of also) {
      e.commands.define(`emacs.${other}`, {
        doc: `The same as ${name}.`,
        run: (given) => e.commands.call(`emacs.${name}`, given),
      });
    }
    for (const sequence of keys) e.keys.bind(mode, sequence, `emacs.${name}`);
  }
  for (const [keys, command] of Object.entries({ ...HELP_KEYS, ...COMPLETION_KEYS })) {
    e.keys.bind(BUILT_IN, keys, command);
  }
  override("*", "<C-c>", "emacs.user-prefix");
  override("*", "<C-s>", "emacs.isearch-forward");
  override("terminal", "<C-x>", "emacs.terminal-prefix");
  override("terminal", "<M-x>", "emacs.execute-extended-command");
  editPrompts(e, s, override);
  specialBuffers(e);
  exitOnRepeatedInterrupt(e);

  // Other plugins' commands know nothing of Emacs, yet each must be an undo step and end the region.
  e.addEventListener("keypress", ({ key }) => {
    if (e.mode !== "emacs" || s.isRunning) return;
    const run = e.keys.lookup("emacs", [key]).binding?.run;
    const name = run ?? (isPrintable(key) ? "emacs.self-insert-command" : "");
    s.commitUnless(typeof name === "string" ? name.replace(/^emacs\./, "") : undefined);
  });
  e.addEventListener("change", ({ buffer }) => {
    if (buffer === e.buffer && !s.isRunning && s.active) s.active = false;
  });
  e.screen.addOverlay({ order: -1, draw: (screen) => drawPastLastLine(s, screen) });
  e.screen.addOverlay({ order: 101, draw: (screen) => drawPendingKeys(e, screen) });

  e.provide("emacs", () => ({
    get argument() {
      return s.argument;
    },
    get mark() {
      return s.mark;
    },
    get macro() {
      return s.macro;
    },
    set macro(keys) {
      s.macro = keys;
    },
    dispatch: (argument) => dispatch(s, argument),
  }));
  e.onUnload(() => {
    if (e.mode !== "emacs") return;
    e.window.selection = undefined;
    e.mode = e.modes.find("normal") ? "normal" : "none";
  });
}

export default function emacs(e: Editor): void {
  whileChosen(e, ["emacs", "viper"], "emacs-keys", emacsKeys);
}
