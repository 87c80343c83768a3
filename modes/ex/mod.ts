// ex: the command line's language. The commands themselves are in commands/, a family to a file.
import { type Editor, Failure, type Task, Text } from "../../core/mod.ts";
import type {} from "../registers/mod.ts";
import type { Ex, ExCall, ExSpec } from "./api.ts";
import { setCommands } from "./commands/set.ts";
import { writeCommands } from "./commands/write.ts";
import { complete } from "./complete.ts";
import { defaultRange, Interpreter } from "./interpreter.ts";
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
export { goToLine, noteJump, plural } from "./lines.ts";
export { fileNamesLength } from "./parse.ts";
export { Reader } from "./reader.ts";
export { autowrite } from "./shell.ts";

declare module "../../core/mod.ts" {
  interface OptionTypes {
    /** A modified buffer may be left for another. */
    hidden: boolean;
    /** Save before leaving a buffer or running a shell command. */
    autowrite: boolean;
  }
}

const FAMILIES = [setCommands, writeCommands];

/** What an ex command is given when it is run by name, with just an argument or with nothing. */
function plainCall(e: Editor, spec: ExSpec, argument = ""): ExCall {
  return { buffer: e.buffer, range: defaultRange(e, spec), addresses: 0, bang: false, argument };
}

function defineRegister(e: Editor, name: string, content: () => string | undefined): void {
  e.registers.define(name, {
    get() {
      const text = content();
      return text === undefined ? undefined : { text: Text.of(text), kind: "char" };
    },
  });
}

export default function ex(e: Editor): void {
  const interpreter = new Interpreter(e);
  let lastTyped: string | undefined;

  function* prompt(text?: string): Task {
    const line = yield* e.prompt.read({
      label: ":",
      text,
      history: ":",
      complete: (typed) => complete(interpreter, typed),
    });
    if (line === undefined) throw new Failure();
    const wasTyped = e.keys.last.typed;
    interpreter.typed = true;
    try {
      yield* interpreter.run(line);
    } finally {
      interpreter.typed = false;
      if (wasTyped && line) lastTyped = line;
    }
  }

  e.provide(
    "ex",
    (user): Ex =>
      Object.assign((line: string) => void e.keys.start(interpreter.run(line)), {
        task: (line: string) => interpreter.run(line),
        prompt,
        list: () => interpreter.table.list(),
        define(name: string, spec: ExSpec) {
          const { full } = declare(name, spec, "");
          const undefine = user.commands.define(`ex.${full}`, {
            doc: spec.doc,
            run: ({ args: [given] }) =>
              spec.run(
                typeof given === "object" ? given as ExCall : plainCall(e, spec, given as string),
              ),
          });
          const remove = interpreter.table.add(
            declare(name, spec, e.commands.find(`ex.${full}`)!.owner),
          );
          return user.onUnload(() => {
            remove();
            undefine();
          });
        },
      }),
  );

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
  for (const family of FAMILIES) {
    for (const [name, spec] of Object.entries(family(interpreter))) e.ex.define(name, spec);
  }
  if (e.has("registers")) {
    defineRegister(e, ":", () => lastTyped);
    defineRegister(e, "%", () => e.buffer.path && e.buffer.name);
    defineRegister(e, "#", () => e.window.alternate?.path && e.window.alternate.name);
  }
}
