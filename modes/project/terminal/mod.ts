// `:terminal`: programs on pseudo-terminals, in windows.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import { completeForShell, expandShell, Reader } from "../../editing/ex/mod.ts";
import { bindBufferKeys, defineKeys } from "./keys.ts";
import { Terminals } from "./terminals.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** How many lines a new terminal keeps above its screen. */
    scrollback: number;
  }
}

interface Options {
  /** Use the current window, and not a new one. */
  here?: boolean;
  closes?: boolean;
}

const PLUS_PLUS: Record<string, Options | undefined> = {
  "++curwin": { here: true },
  "++close": { closes: true },
  "++noclose": { closes: false },
};

export default function terminal(e: Editor): void {
  /** Made for the first terminal, since it listens to every key. */
  let terminals: Terminals | undefined;

  function* open(command: string, { here, closes }: Options): Task {
    if (e.launch.restricted) throw new Failure("--restricted does not allow a terminal");
    const { window } = e;
    if (!here) yield* e.ex.task("split");
    try {
      bindBufferKeys(e, (terminals ??= new Terminals(e)).open({ command, closes }));
    } catch (error) {
      if (e.window !== window) e.windows.close(e.window);
      throw error;
    }
  }

  e.options.define("scrollback", {
    doc: "How many lines a new terminal keeps above its screen.",
    default: 10_000,
    short: "scbk",
    max: 100_000,
  });
  defineKeys(e, () => terminals);
  e.ex.define("ter[minal]", {
    doc: "Run a command, or else the shell, in a new window, and send keys to it. ++curwin uses " +
      "this window; ++close and ++noclose say whether it goes when the program ends.",
    argument: "rest",
    complete: (argument) => completeForShell(e, argument),
    run({ argument }) {
      const reader = new Reader(argument), options: Options = {};
      for (let word; (word = reader.word(/^\+\+\S*/));) {
        if (!PLUS_PLUS[word]) throw new Failure(`:terminal does not know ${word}`);
        Object.assign(options, PLUS_PLUS[word]);
      }
      return open(expandShell(e, reader.rest).trim(), options);
    },
  });
}
