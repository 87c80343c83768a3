// ex: the command line's language. The commands themselves are in commands/, a family to a file.
import { type Dispose, type Editor, Failure, type Task, Text } from "../../../core/mod.ts";
import type {} from "../registers/mod.ts";
import type { Ex, ExCall, ExSpec } from "./api.ts";
import defer * as alignFamily from "./commands/align.ts";
import defer * as appendFamily from "./commands/append.ts";
import defer * as editFamily from "./commands/edit.ts";
import defer * as expressionFamily from "./commands/expressions.ts";
import defer * as globalFamily from "./commands/global.ts";
import defer * as mapFamily from "./commands/map.ts";
import defer * as printFamily from "./commands/print.ts";
import defer * as runFamily from "./commands/run.ts";
import defer * as setFamily from "./commands/set.ts";
import defer * as shellFamily from "./commands/shell.ts";
import defer * as sortFamily from "./commands/sort.ts";
import defer * as substituteFamily from "./commands/substitute.ts";
import defer * as vimrcFamily from "./commands/vimrc.ts";
import defer * as writeFamily from "./commands/write.ts";
import defer * as completing from "./complete.ts";
import { defaultRange, Interpreter } from "./interpreter.ts";
import defer * as script from "./script.ts";
import defer * as preview from "./substitute/preview.ts";
import { declare } from "./table.ts";

export type * from "./api.ts";
export { completeWord } from "./complete.ts";
export { completeFile, completeForShell } from "./file-completion.ts";
export { escapeName, fileName, fileNames, readFileOptions } from "./file-names.ts";
export { expandShell } from "./shell-line.ts";
export { wholes } from "./wholes.ts";
export { goalOf, goToLine, noteJump, optionOr } from "./lines.ts";
export { fileNamesLength, valueLength } from "./parse.ts";
export { Reader } from "./reader.ts";
export { autowrite } from "./shell.ts";
export { Unsaved } from "./unsaved.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** A modified buffer may be left for another. */
    hidden: boolean;
    /** Save before leaving a buffer or running a shell command. */
    autowrite: boolean;
    /** A command that would lose changes asks, rather than fails. */
    confirm: boolean;
    /** The files that completion and wildcards leave out. */
    wildignore: string;
  }
}

const FAMILIES: Record<string, (ex: Interpreter) => Record<string, ExSpec>> = {
  align: (ex) => alignFamily.alignCommands(ex),
  append: (ex) => appendFamily.appendCommands(ex),
  edit: (ex) => editFamily.editCommands(ex),
  global: (ex) => globalFamily.globalCommands(ex),
  map: (ex) => mapFamily.mapCommands(ex),
  print: (ex) => printFamily.printCommands(ex),
  run: (ex) => runFamily.runCommands(ex),
  set: (ex) => setFamily.setCommands(ex),
  shell: (ex) => shellFamily.shellCommands(ex),
  sort: (ex) => sortFamily.sortCommands(ex),
  substitute: (ex) => substituteFamily.substituteCommands(ex),
  write: (ex) => writeFamily.writeCommands(ex),
  expressions: (ex) => expressionFamily.expressionCommands(ex),
  vimrc: (ex) => vimrcFamily.vimrcCommands(ex),
};

/**
 * What an ex command is given. One that is run by name may come with just an argument, or nothing.
 */
function callOf(e: Editor, spec: ExSpec, given: unknown): ExCall {
  if (typeof given === "object") return given as ExCall;
  const argument = String(given ?? "");
  return { buffer: e.buffer, range: defaultRange(e, spec), addresses: 0, bang: false, argument };
}

export default function ex(e: Editor): void {
  const interpreter = new Interpreter(e);
  let lastTyped: string | undefined;

  function* read(text?: string, mode?: string): Task<string | undefined> {
    let hidePreview: Dispose | undefined;
    try {
      return yield* e.prompt.read({
        label: ":",
        text,
        mode,
        history: ":",
        complete: (typed) => completing.complete(interpreter, typed),
        onChange(typed) {
          hidePreview?.();
          const isWatched = e.keys.last.typed && !e.launch.batch;
          hidePreview = isWatched ? preview.showPreview(interpreter, typed) : undefined;
        },
      });
    } finally {
      hidePreview?.();
    }
  }

  function* prompt(text?: string): Task {
    const line = yield* read(text);
    if (line === undefined) throw new Failure();
    const wasTyped = e.keys.last.typed;
    interpreter.typed = true;
    interpreter.repeated = false;
    try {
      yield* interpreter.run(line);
    } finally {
      interpreter.typed = false;
      if (wasTyped && line && !interpreter.repeated) lastTyped = line;
    }
  }

  function define(user: Editor, name: string, spec: ExSpec): Dispose {
    const command = declare(name, spec), { id } = command;
    const undefine = user.commands.define(id, {
      doc: spec.doc,
      run: ({ args: [given] }) => spec.run(callOf(e, spec, given)),
    });
    const remove = interpreter.table.add({ ...command, owner: e.commands.find(id)!.owner });
    return user.onUnload(() => {
      remove();
      undefine();
    });
  }

  e.provide("ex", (user): Ex => {
    const task = (line: string) => interpreter.run(String(line));
    function run(line: string): void {
      const outer = interpreter.caller, stop = user.origins.credit();
      interpreter.caller = user;
      try {
        e.keys.start(task(line));
      } finally {
        interpreter.caller = outer;
        stop();
      }
    }
    return Object.assign(run, {
      task,
      prompt,
      list: () => interpreter.table.list(),
      define: (name: string, spec: ExSpec) => define(user, name, spec),
    });
  });

  e.options.define("hidden", {
    doc:
      "A modified buffer may be left for another. It keeps its changes, and :quit tells of them.",
    default: true,
    short: "hid",
  });
  e.options.define("autowrite", {
    doc: "Save a modified buffer before :next, :tag, :make, :! and the like.",
    default: false,
    short: "aw",
  });
  e.defer("options", () => {
    e.options.define("confirm", {
      doc: "A command that would lose changes, such as :quit, asks whether to save them first.",
      default: false,
      short: "cf",
    });
    e.options.define("wildignore", {
      doc: "Patterns of the files that Tab and wildcards leave out, such as *.o,*/node_modules/*.",
      default: "",
      short: "wig",
    });
    e.options.define("wildignorecase", {
      doc: "Tab completes a file's name whatever its case.",
      default: false,
      short: "wic",
    });
  });
  e.commands.define("ex.run", {
    doc: "Run the ex command line that is given as the argument.",
    run: ({ args: [line] }) => line === undefined ? prompt() : interpreter.run(String(line)),
  });
  e.commands.define("ex.mode", {
    doc: "Switch to line-mode ex, until :visual.",
    run: () => script.lineMode(interpreter, () => read("", "ex")),
  });
  e.modes.define("ex", {
    doc: "Typing a command in line-mode ex. Esc is a character there, for :normal and :map.",
    label: "COMMAND",
    parents: ["prompt"],
    fallback: "prompt.insert",
    cursor: "bar",
  });
  e.keys.bind("ex", "<Esc>", "prompt.insert");
  e.commands.define("ex.script", {
    doc: "Run the argument as an ex script: from the last line, and up to the first failure.",
    run: ({ args: [text = ""] }) => script.runExScript(interpreter, String(text)),
  });
  for (const [family, commands] of Object.entries(FAMILIES)) {
    e.defer(family, () => {
      for (const [name, spec] of Object.entries(commands(interpreter))) e.ex.define(name, spec);
    });
  }
  if (!e.has("registers")) return;
  e.defer("register", () => {
    e.registers.define(":", {
      get: () => lastTyped === undefined ? undefined : { text: Text.of(lastTyped), kind: "char" },
    });
  });
}
