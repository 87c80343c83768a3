// Asking the user: the command line, and questions that one key answers.
import {
  type Editor,
  Failure,
  Interrupted,
  type Key,
  parseKeys,
  type Task,
} from "../../../core/mod.ts";
import { listOf } from "../../text/mod.ts";
import type { Question } from "./api.ts";
import { COMMANDS } from "./commands.ts";
import { drawPrompt, picture } from "./draw.ts";
import { remember } from "./history.ts";
import { Line } from "./line.ts";

export type * from "./api.ts";
export { drawMenu } from "./draw.ts";
export { remember } from "./history.ts";
export { readDigraph, readExpression, readLiteral } from "./insertions.ts";
export { isPrompting } from "./is-prompting.ts";

/** A key that does nothing, to wake a prompt that was ended while it waited for one. */
const WAKE = "<Wake>";
const CANCELS = ["<Esc>", "<C-g>"];

/** Starts a task that reads keys, and gives its result, or `undefined` if it is cancelled. */
export function promised<T>(e: Editor, task: Task<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    // In --batch the next action waits for this one, so no more keys can come.
    const stopWaiting = e.launch.batch ? e.after(0, () => e.keys.cancel()) : undefined;
    e.keys.start(function* () {
      try {
        resolve(yield* task);
      } catch (error) {
        reject(error);
      } finally {
        stopWaiting?.();
        resolve(undefined);
      }
    }());
    e.screen.invalidate();
  });
}

export default function prompt(e: Editor): void {
  const open: Line[] = [];
  const histories = new Map<string, string[]>();
  /** The prompt whose key is being handled. */
  let busy: Line | undefined;

  const current = () => open.at(-1)?.hidden ? undefined : open.at(-1);

  function history(name: string): string[] {
    if (!histories.has(name)) histories.set(name, []);
    return histories.get(name)!;
  }

  function begin(question: Question): Line {
    if (typeof question?.label !== "string") throw new TypeError("A question needs a label");
    const line = new Line(question, () => {
      if (busy !== line && open.at(-1) === line) e.keys.feed([WAKE], { remap: false });
    });
    open.push(line);
    return line;
  }

  function* edit(line: Line, mode: string): Task {
    const { text } = line, stroke = yield* e.keys.stroke(mode);
    const outer = busy;
    busy = line;
    try {
      if (!line.outcome) yield* stroke.run();
      if (line.text !== text) line.question.onChange?.(line.text);
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      e.keys.flush();
      e.report(error);
    } finally {
      busy = outer;
    }
  }

  function* read(question: Question): Task<string | undefined> {
    const line = begin(question), { mode = "prompt" } = question, previous = e.mode;
    let typed = false;
    try {
      e.mode = mode;
      while (!line.outcome) {
        yield* edit(line, mode);
        typed ||= e.keys.last.typed;
      }
    } finally {
      open.splice(open.indexOf(line), 1);
      if (e.mode === mode) e.mode = e.modes.find(previous) ? previous : "none";
    }
    // A line that was cancelled is kept too, as in Vim.
    if (typed && line.text !== "" && question.history !== undefined) {
      remember(history(question.history), line.text, e.options.get("history"));
    }
    return line.outcome === "submitted" ? line.text : undefined;
  }

  function* choose(question: string, keys: string): Task<Key | undefined> {
    const line = begin({ label: question.replace(/(?<=\S)$/, " ") }), choices = parseKeys(keys);
    try {
      while (!line.outcome) {
        const key = yield;
        if (choices.includes(key)) return key;
        if (CANCELS.includes(key)) return undefined;
      }
    } finally {
      open.splice(open.indexOf(line), 1);
    }
  }

  e.options.define("history", {
    doc: "How many lines each prompt's history keeps.",
    default: 200,
    short: "hi",
    max: 10_000,
  });
  e.options.define<string>("wildmode", {
    doc: "What each Tab in a row does at a prompt, with commas between: full takes the next " +
      "completion, longest what they all start with, and list shows them. list:longest does both.",
    default: "full",
    short: "wim",
    check: listOf("wildmode", ["full", "longest", "list", "lastused", "noselect"], /[,:]/),
  });
  e.modes.define("prompt", {
    doc: "Typing a command, a search or another answer on the bottom line.",
    label: "COMMAND",
    fallback: "prompt.insert",
    cursor: "bar",
  });
  for (const [name, { keys, doc, run }] of Object.entries(COMMANDS)) {
    e.commands.define(`prompt.${name}`, {
      doc,
      run(call) {
        const line = current();
        if (!line) throw new Failure("No prompt is open");
        return run(line, e, call);
      },
    });
    for (const key of keys) e.keys.bind("prompt", [key], `prompt.${name}`);
  }

  e.faces.define("menu", { reverse: true });
  e.faces.define("menu.selected", { reverse: false, bold: true });
  e.screen.addOverlay({
    order: 100,
    draw: (screen) => current() && drawPrompt(screen, current()!),
  });
  e.onUnload(() => open.length > 0 && e.keys.cancel());

  e.provide("prompt", () => ({
    read,
    choose,
    readAsync: (question) => promised(e, read(question)),
    chooseAsync: (question, keys) => promised(e, choose(question, keys)),
    get current() {
      return current();
    },
    get height() {
      const line = current();
      return line ? picture(line, e.screen.width, e.screen.height).rows.length : 0;
    },
    history,
    histories: () => [...histories.keys()],
  }));
}
