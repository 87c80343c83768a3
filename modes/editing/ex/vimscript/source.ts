// `:source` for a file of ex commands or Vim script.
import { Failure, type Task, unlessFailure } from "../../../../core/mod.ts";
import { plural } from "../../../text/mod.ts";
import { placeholder, setPlaceholders, setVariable, variable } from "../environment.ts";
import type { Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import { readCommands } from "../script.ts";
import { runScript } from "./flow.ts";
import { originOf } from "./origin.ts";

/** The commands that take Vim's own themes and syntax, of which e's differ. */
const OF_VIMS_OWN = /^(?:colorscheme|syntax)$/;
/** What would fetch or start a plugin manager, or read Vim's own scripts. */
const MANAGER =
  /vim-plug|plug\.vim|Vundle\.vim|dein\.vim|\bPlug(?:in)?(?:Install|Update)\b|\$VIM(?:RUNTIME)?\//;
const STARTS_SOMETHING = /^(?:!|silent|execute|source|call|autocmd)$/;
/** A call, in the body of a map, a command or an autocommand, of a function that is not Vim's own. */
const OWN_CALL = /(?:\bcall?\s+|<C-r>=|\x12=)((?:<SID>|s:|\w+#|(?=[A-Z]))[\w#]+)\(/i;
const DEFINES = /map$|abbrev|^autocmd$|^command$/;

/** Refuses what would run, or be defined, only to fail for want of a function or a plugin. */
function checkNeeds(ex: Interpreter, name: string, command: string, file: string): void {
  if (STARTS_SOMETHING.test(name) && MANAGER.test(command)) {
    throw new LeftOut(`A plugin manager or a script of Vim's: ${command.trim()}`);
  }
  if (!DEFINES.test(name)) return;
  const called = OWN_CALL.exec(command)?.[1];
  if (called && /^[A-Z<]|[:#]/.test(called)) throw new LeftOut(`A :${name} that calls ${called}()`);
  const plug = /\S\s+(?!<(?:silent|buffer|unique|expr)>)\S+\s+.*?(<Plug>(?:\(.*?\)|\w+))/i.exec(
    command,
  )?.[1];
  const isKnown = (keys: string) =>
    file.includes(`${keys} `) || ex.e.keys.maps().some((map) => map.keys.join("") === keys);
  if (plug && name.endsWith("map") && !isKnown(plug)) throw new LeftOut(`A :${name} to ${plug}`);
}

function* runCommand(ex: Interpreter, command: string, file: string): Task {
  const name = unlessFailure(() => ex.parse(command))?.command?.full ?? "";
  checkNeeds(ex, name, command, file);
  try {
    yield* ex.run(command);
  } catch (error) {
    throw error instanceof Failure && OF_VIMS_OWN.test(name) ? new LeftOut(error.message) : error;
  }
}

/** Runs a file, going on after a bad line. What is left out is noted, and the rest is a failure. */
export function* source(ex: Interpreter, path: string): Task {
  const { e } = ex, origin = originOf(ex), outerPlace = origin.place;
  const isOutermost = !placeholder(e, "<sfile>"), full = e.files.resolve(path);
  const text = readCommands(e, path), name = e.files.shorten(path), problems: string[] = [];
  if (/vimrc|init\.vim$/.test(path) && !variable(e, "MYVIMRC")) {
    setVariable(e, "MYVIMRC", full);
  }
  if (isOutermost) origin.count = 0;
  const restore = setPlaceholders(e, { "<sfile>": full });
  try {
    yield* runScript(ex, text, {
      *run(command, line) {
        origin.place = `${name}:${line}`;
        const stop = e.origins.credit({ path: full, line });
        try {
          yield* runCommand(ex, command, text);
        } finally {
          stop();
        }
      },
      failed(failure, line, lines) {
        if (failure instanceof LeftOut) origin.skip(`${name}:${line}`, failure.what, lines);
        else if (failure.message) problems.push(`${name}:${line}: ${failure.message}`);
      },
    });
  } finally {
    origin.place = outerPlace;
    restore();
  }
  if (isOutermost && origin.count > 0) {
    e.message(
      `Skipped ${plural(origin.count, "line")} of Vim script that e cannot use; see :messages`,
    );
  }
  if (problems.length > 0) throw new Failure(problems.join("\n"));
}
