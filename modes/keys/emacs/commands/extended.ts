// Running commands by name, code, and other programs.
import {
  compare,
  type Editor,
  Failure,
  type RunResult,
  type Task,
  type Text,
} from "../../../../core/mod.ts";
import type {} from "../../../editing/ex/mod.ts";
import { ask, askAmong } from "../ask.ts";
import type { CommandTable, Session } from "../session.ts";

/** Emacs's own commands go by their short names, and all others by their full ones. */
export const shortName = (name: string): string => name.replace(/^emacs\./, "");

export const commandNames = (e: Editor): string[] =>
  e.commands.list().map(({ name }) => shortName(name)).sort();

/** The full name of the command that has this name, or that alone starts with it. */
export function commandCalled(e: Editor, typed: string): string | undefined {
  const only = commandNames(e).filter((name) => name.startsWith(typed));
  return [typed, ...only.length === 1 ? only : []].flatMap((name) => [`emacs.${name}`, name])
    .find((each) => e.commands.find(each));
}

function* execute({ e }: Session): Task<unknown> {
  const typed = yield* askAmong(e, "M-x ", commandNames(e), "M-x");
  if (typed === "") return;
  const name = commandCalled(e, typed);
  if (name) return yield* e.commands.call(name);
  if (e.has("ex") && /^:|^\S+\s/.test(typed)) return yield* e.ex.task(typed);
  throw new Failure(`There is no command ${typed}`);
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
