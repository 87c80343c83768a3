// Running commands by name, code, and other programs.
import { compare, Failure, type RunResult, type Task, type Text } from "../../../../core/mod.ts";
import type {} from "../../../editing/ex/mod.ts";
import { ask, completeAmong, fitting } from "../ask.ts";
import { commandCalled, commandNames, completeArgument } from "../names.ts";
import type { CommandTable, Session } from "../session.ts";

function* execute({ e }: Session): Task<unknown> {
  const complete = (text: string) =>
    /\s/.test(text) ? completeArgument(e, text) : completeAmong(commandNames(e), text);
  const typed = (yield* ask(e, { label: "M-x ", history: "M-x", complete })).trim();
  if (typed === "") return;
  // Where Emacs completes a word at each space, fingers type that for a hyphen.
  const own = `emacs.${typed.replaceAll(" ", "-")}`;
  if (e.commands.find(own)) return yield* e.commands.call(own);
  if (e.has("ex") && /^:|\s/.test(typed)) return yield* e.ex.task(typed);
  const name = commandCalled(e, typed);
  if (name) return yield* e.commands.call(name);
  const { length } = fitting(commandNames(e), typed);
  if (length > 1) throw new Failure(`${typed} fits ${length} commands; TAB lists them`);
  const hint = e.commands.find(`ex.${typed}`) ? `; M-x :${typed} runs vi's` : "";
  throw new Failure(`There is no command ${typed}${hint}`);
}

function printed(value: unknown): string {
  const isData = Array.isArray(value) || value?.constructor === Object || typeof value === "string";
  try {
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return String(value);
  }
}

function* evaluate(s: Session): Task {
  const { e } = s, code = yield* ask(e, { label: "Eval: ", history: "eval" });
  const value = yield* e.keys.wait(Promise.resolve(e.commands.run("script.eval", code)));
  if (s.argument) s.insert(printed(value));
  else if (value !== undefined) e.message(printed(value), "output");
}

function* runShell({ e }: Session, label: string, input?: Text): Task<RunResult> {
  const command = yield* ask(e, { label, history: "shell" });
  const format = input && { buffer: e.buffer, bom: false, finalNewline: true };
  const result = e.shell.run(command, { input, format });
  if (result.status === 0) return result;
  const said = (result.stderr || result.stdout).trimEnd();
  throw new Failure(`${command} failed with status ${result.status}${said && `: ${said}`}`);
}

function showOutput({ e }: Session, { output, stderr }: RunResult): void {
  const said = `${output}${stderr}`.replace(/\n$/, "");
  if (said) e.message(said, "output");
  else e.message("The command printed nothing");
}

export const EXTENDED: CommandTable = {
  "execute-extended-command": {
    doc: "Run any command by its name. A line with a space, or after a colon, is an ex command.",
    keys: ["<M-x>"],
    prefix: true,
    run: execute,
  },
  "eval-expression": {
    doc: "Run JavaScript, with the editor as e, and show its value; after C-u, insert it.",
    keys: ["<M-:>"],
    run: evaluate,
  },
  "shell-command": {
    doc: "Run a shell command and show what it prints; after C-u, insert that.",
    keys: ["<M-!>"],
    *run(s) {
      const result = yield* runShell(s, "Shell command: ");
      if (s.argument) s.insertAhead(result.output);
      else showOutput(s, result);
    },
  },
  "shell-command-on-region": {
    doc: "Pipe the region to a shell command and show what it prints; after C-u, replace it.",
    keys: ["<M-|>"],
    *run(s) {
      const { from, to } = s.region, { version } = s.e.buffer;
      const result = yield* runShell(s, "Shell command on region: ", s.document.slice(from, to));
      if (!s.argument) return showOutput(s, result);
      if (s.e.buffer.version !== version) throw new Failure("The text has changed meanwhile");
      const pointFirst = compare(s.point, from) === 0;
      s.replace(from, to, result.output);
      s.mark = pointFirst ? s.point : from;
      if (pointFirst) s.point = from;
    },
  },
  "suspend": {
    doc: "Stop the editor and go back to the shell.",
    keys: ["<C-z>", "<C-x><C-z>"],
    run: ({ e }) => e.shell.suspend(),
  },
};
