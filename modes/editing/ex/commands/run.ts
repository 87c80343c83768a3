// Commands that run other commands, and a few that just say something.
import { Failure, type Message, type Task } from "../../../../core/mod.ts";
import type { ExCall } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import { goToLine, moveToLine } from "../lines.ts";
import { fileNamesLength } from "../parse.ts";
import defer * as flow from "../vimscript/flow.ts";
import defer * as sourcing from "../vimscript/source.ts";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const CHATTER: Message["kind"][] = ["info", "warning", "output"];

export function runCommands(ex: Interpreter): Family {
  const { e } = ex;
  let lastRegister: string | undefined;

  function* source({ argument: path }: ExCall): Task {
    if (!path) throw new Failure(":source needs a file name");
    if (SCRIPT.test(path)) return yield* ex.call("script.load", path);
    yield* sourcing.source(ex, path);
  }

  function* silently({ argument, bang }: ExCall): Task {
    const unmute = e.mute(bang ? [...CHATTER, "error"] : CHATTER), { pauses } = ex.shell;
    ex.shell.pauses = false;
    try {
      yield* ex.run(argument);
    } catch (error) {
      if (!bang || !(error instanceof Failure)) throw error;
    } finally {
      ex.shell.pauses = pauses;
      unmute();
    }
  }

  function* fromRegister({ range, argument }: ExCall): Task {
    const name = lastRegister = argument === "" || argument === "@" ? lastRegister : argument;
    if (!name) throw new Failure("No register has been run yet");
    const content = e.registers.get(name);
    if (!content) throw new Failure(`Nothing in register ${name}`);
    ex.repeated ||= name === ":";
    moveToLine(e, range.end - 1);
    yield* flow.runStrictly(ex, content.text.toString());
  }

  return {
    "so[urce]": {
      doc:
        "Run a file of ex commands or a vimrc, going on after a bad line; or load a .ts or .js script.",
      argument: "file",
      run: source,
    },
    "sil[ent]": {
      doc: "Run a command without its messages. With !, ignore its errors too.",
      bang: true,
      argument: "command",
      run: silently,
    },
    "@": {
      doc: "Run a register's text as ex commands. :@@ runs the same one again.",
      range: "current",
      argument: (rest) => Number(/^[^|\n]/.test(rest)),
      run: fromRegister,
    },
    "vi[sual]": {
      doc: "Leave line-mode ex. With a file's name, also edit that file.",
      range: "current",
      bang: true,
      argument: fileNamesLength,
      *run({ range, addresses, bang, argument }) {
        const wasLineMode = ex.lineMode;
        ex.lineMode = false;
        if (addresses > 0) goToLine(e, range.end - 1);
        if (argument || !wasLineMode) yield* ex.run(`edit${bang ? "!" : ""} ${argument}`);
      },
    },
    "noh[lsearch]": {
      doc: "Stop highlighting the last search's matches, until the next search.",
      run: () => e.commands.run("search.unhighlight"),
    },
    "filet[ype]": {
      doc: "Accepts on, plugin on and indent on: e always does these, unless :plugins says not.",
      argument: "text",
      run({ argument }) {
        if (/^(?:(?:plugin|indent|on)\s+)*on(?:\s+(?:plugin|indent))*$/.test(argument)) return;
        throw new LeftOut("File types are always detected; see :set filetype and :plugins");
      },
    },
    "redr[aw]": { doc: "Draw the whole screen again.", bang: true, run: () => e.screen.repaint() },
    "ve[rsion]": {
      doc: "Show e's version.",
      run: () => e.message(`e ${e.launch.version}`, "output"),
    },
  };
}
