// ex: the command line's language. The commands themselves are in commands/, a family to a file.
import { type Dispose, type Editor, Failure, type Task, Text } from "../../../core/mod.ts";
import type {} from "../registers/mod.ts";
import type { Ex, ExCall, ExSpec } from "./api.ts";
import { alignCommands } from "./commands/align.ts";
import { appendCommands } from "./commands/append.ts";
import { editCommands } from "./commands/edit.ts";
import { globalCommands } from "./commands/global.ts";
import { mapCommands } from "./commands/map.ts";
import { printCommands } from "./commands/print.ts";
import { runCommands } from "./commands/run.ts";
import { setCommands } from "./commands/set.ts";
import { shellCommands } from "./commands/shell.ts";
import { sortCommands } from "./commands/sort.ts";
import { substituteCommands } from "./commands/substitute.ts";
import { writeCommands } from "./commands/write.ts";
import { complete } from "./complete.ts";
import { defaultRange, Interpreter } from "./interpreter.ts";
import { lineMode, runExScript } from "./script.ts";
import { showPreview } from "./substitute/preview.ts";
import { declare } from "./table.ts";

export type * from "./api.ts";
export { completeWord } from "./complete.ts";
export {
  completeFile,
  escapeName,
  expandShell,
  fileName,
  fileNames,
  readFileOptions,
} from "./file-names.ts";
export { goToLine, noteJump, optionOr } from "./lines.ts";
export { fileNamesLength } from "./parse.ts";
export { Reader } from "./reader.ts";
export { autowrite } from "./shell.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** A modified buffer may be left for another. */
    hidden: boolean;
    /** Save before leaving a buffer or running a shell command. */
    autowrite: boolean;
  }
}

const FAMILIES = [
  alignCommands,
  appendCommands,
  editCommands,
  globalCommands,
  mapCommands,
  printCommands,
  runCommands,
  setCommands,
  shellCommands,
  sortCommands,
  substituteCommands,
  writeCommands,
];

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
        complete: (typed) => complete(interpreter, typed),
        onChange(typed) {
          hidePreview?.();
          const isWatched = e.keys.last.typed && !e.launch.batch;
          hidePreview = isWatched ? showPreview(interpreter, typed) : undefined;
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
    const command = declare(name, spec), id = `ex.${command.full}`;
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
      const outer = interpreter.caller;
      interpreter.caller = user;
      try {
        e.keys.start(task(line));
      } finally {
        interpreter.caller = outer;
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
  e.commands.define("ex.run", {
    doc: "Run the ex command line that is given as the argument.",
    run: ({ args: [line] }) => line === undefined ? prompt() : interpreter.run(String(line)),
  });
  e.commands.define("ex.mode", {
    doc: "Switch to line-mode ex, until :visual.",
    run: () => lineMode(interpreter, () => read("", "ex")),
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
    run: ({ args: [text = ""] }) => runExScript(interpreter, String(text)),
  });
  for (const family of FAMILIES) {
    for (const [name, spec] of Object.entries(family(interpreter))) e.ex.define(name, spec);
  }
  if (!e.has("registers")) return;
  e.registers.define(":", {
    get: () => lastTyped === undefined ? undefined : { text: Text.of(lastTyped), kind: "char" },
  });
}
