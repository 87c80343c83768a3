// Other programs, and reading in what they or files hold.
import { Failure, pos, type Task } from "../../../../core/mod.ts";
import { requireModifiable } from "../../../common/mod.ts";
import { describeGuess } from "../../../text/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { completeFile, completeFileOrCommand, completeForShell } from "../file-completion.ts";
import { fileName, readFileOptions } from "../file-names.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { goToLine, markChanged } from "../lines.ts";
import { fileOrCommandLength, lineLength } from "../parse.ts";
import { Reader } from "../reader.ts";
import { autowrite } from "../shell.ts";

export function shellCommands(ex: Interpreter): Family {
  const { e } = ex;

  function filter({ buffer, range: { start, end }, argument }: ExCall): void {
    requireModifiable(buffer);
    const output = ex.shell.capture(argument, {
      input: buffer.text.slice(pos(start), pos(end)),
      format: { buffer, bom: start === 0 && !buffer.text.hasLine(end), finalNewline: true },
    });
    buffer.history.begin(pos(start));
    buffer.replaceLines(start, end, output);
    markChanged(e, { start, end: start + output.lineCount });
    goToLine(e, start);
    ex.report(end - start, "lines filtered");
  }

  function* run(call: ExCall): Task {
    if (call.addresses > 0) return filter(call);
    yield* autowrite(e);
    ex.shell.show(call.argument);
  }

  function read({ buffer, range: { end: at }, argument }: ExCall): void {
    const reader = new Reader(argument), options = readFileOptions(reader);
    const isCommand = reader.take(/^!/) !== "";
    const path = isCommand ? undefined : fileName(e, reader.rest) || buffer.path;
    if (!isCommand && !path) throw new Failure("No file name");
    let guesses: readonly string[] = [];
    const text = path ? e.files.readText(path, options, (all) => guesses = all) : ex.shell.capture(
      reader.rest,
      options.encoding || options.fileformat ? { format: { ...options, buffer } } : {},
    );
    const count = text.isEmpty ? 0 : text.lineCount;
    if (isCommand) buffer.history.begin(pos(Math.max(0, at - 1)));
    buffer.replaceLines(at, at, text);
    markChanged(e, { start: at, end: at + count });
    goToLine(e, isCommand || ex.lineMode ? at + count - 1 : at);
    if (!path) return ex.report(count, "more lines");
    const guess = guesses.length > 0 ? ` ${describeGuess(guesses, "u and :r")}` : "";
    const kind = guesses.length > 1 ? "warning" : "info";
    e.message(`"${e.files.shorten(path)}" ${count}L read${guess}`, kind);
  }

  const suspend: ExSpec = {
    doc: "Stop the editor and return to the shell, as Ctrl-Z does.",
    bang: true,
    *run({ bang }) {
      if (!bang) yield* autowrite(e);
      e.shell.suspend();
    },
  };

  return {
    "!": {
      doc:
        "Run a shell command, or with a range, filter those lines through it. % and # are file " +
        "names, and ! is the previous command.",
      range: "current",
      argument: lineLength,
      complete: (argument) => completeForShell(e, argument),
      run,
    },
    "r[ead]": {
      doc: "Insert a file, or with :r !cmd what a command prints, below a line.",
      range: "current",
      zero: true,
      argument: fileOrCommandLength,
      complete: (argument) => completeFileOrCommand(e, argument),
      run: read,
    },
    "sh[ell]": {
      doc: "Start a shell, and come back when it ends.",
      *run() {
        yield* autowrite(e);
        e.shell.interactive([e.options.get("shell")]);
      },
    },
    "st[op]": suspend,
    "sus[pend]": suspend,
    "cd": {
      doc: "Change the working folder: to the one named, to the one before with -, or else home.",
      bang: true,
      argument: "file",
      complete: (argument) => completeFile(e, argument, true),
      run: changer(ex),
    },
    "chd[ir]": {
      doc: "The same as :cd.",
      bang: true,
      argument: "file",
      run: (call) => ex.call("ex.cd", call),
    },
    "pw[d]": { doc: "Show the working folder.", run: () => e.message(e.files.cwd, "output") },
  };
}

function changer({ e }: Interpreter): ExSpec["run"] {
  let previous: string | undefined;
  return ({ argument }) => {
    const here = e.files.cwd, target = argument === "-" ? previous : argument || e.files.home;
    if (!target) throw new Failure("There is no previous folder");
    e.files.cwd = target;
    previous = here;
    e.message(e.files.cwd);
  };
}
