// The command-line window: a prompt's history as a buffer, in which Enter takes a line.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type {} from "../vi/mod.ts";
import { listHistories } from "./listing.ts";
import { HistoryWindow } from "./window.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The lines that the command-line window shows. */
    cmdwinheight: number;
  }
}

/** A key that no terminal sends, to open the window whatever Ctrl-F has been bound to. */
const OPEN = "<CmdWin>";

export default function cmdwin(e: Editor): void {
  let open: HistoryWindow | undefined;

  function refuseAnother(): void {
    if (open) throw new Failure("The command-line window is open already");
  }

  function opened(): HistoryWindow {
    if (!open) throw new Failure("The command-line window is not open");
    return open;
  }

  function* edit(): Task {
    const line = e.prompt.current;
    if (line?.question.history === undefined) throw new Failure("There is no history to edit here");
    refuseAnother();
    // What the prompt shows of its answer, such as a search's match, must not stay meanwhile.
    line.question.onChange?.("");
    const { mode } = e, window = open = new HistoryWindow(e, line);
    try {
      yield* line.aside(e.has("vi") ? e.vi.aside(window.run()) : window.run());
    } finally {
      open = undefined;
      e.mode = mode;
    }
  }

  e.options.define("cmdwinheight", {
    doc: "The lines that the command-line window shows.",
    default: 7,
    short: "cwh",
    min: 1,
  });
  e.commands.define("cmdwin.open", {
    doc: "Open the command-line window for the key that is given: :, / or ?.",
    run({ args: [key = ":"] }) {
      refuseAnother();
      e.keys.feed([String(key), OPEN], { remap: false });
    },
  });
  e.commands.define("cmdwin.edit", {
    doc: "Edit the prompt's answer and its history in a window.",
    run: edit,
  });
  e.commands.define("cmdwin.accept", {
    doc: "Close the command-line window, and answer its prompt with the cursor's line.",
    run: () => opened().finish(true),
  });
  e.commands.define("cmdwin.resume", {
    doc: "Close the command-line window, and go on with the cursor's line at the prompt.",
    run: () => opened().finish(false),
  });
  e.commands.define("cmdwin.complete", {
    doc: "In the command-line window, complete as the prompt does, or take the next completion.",
    run: () => opened().complete(),
  });
  for (const key of ["<C-f>", OPEN]) e.keys.bind("prompt", [key], "cmdwin.edit");
  if (!e.has("ex")) return;
  e.ex.define("his[tory]", {
    doc:
      "List the history of cmd, search, expr or all. Numbers choose lines: -5, is the last five.",
    argument: "text",
    run: ({ argument }) => e.message(listHistories(e, argument).join("\n"), "output"),
  });
}
