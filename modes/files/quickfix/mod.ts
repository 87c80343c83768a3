// Lists of places: the quickfix list, and each window's location list.
import { type Editor, Failure, type Window } from "../../../core/mod.ts";
import type { ExCall } from "../../editing/ex/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { memoised } from "../../text/mod.ts";
import type { Quickfix } from "./api.ts";
import { ListFiller, PLAIN_GREP } from "./filler.ts";
import { fillingCommands } from "./filling.ts";
import { movingCommands } from "./moving.ts";
import { ListStack } from "./stack.ts";
import { Views } from "./view.ts";

export type * from "./api.ts";

const ARGUMENTS = "Its arguments go in place of $*, or else at the end.";

function defineOptions(e: Editor): void {
  const local = "buffer";
  e.options.define("makeprg", {
    doc: `The command that :make runs. ${ARGUMENTS}`,
    default: "make",
    short: "mp",
    local,
  });
  e.options.define("grepprg", {
    doc: `The command that :grep runs. ${ARGUMENTS} With the default, e searches by itself where ` +
      "it can; internal means :vimgrep.",
    default: PLAIN_GREP,
    short: "gp",
    local,
  });
  e.options.define("errorformat", {
    doc:
      "How :make and :cfile find places: Vim's formats, such as %f:%l:%m, with commas between. " +
      "auto stands for those of common tools.",
    default: "auto",
    short: "efm",
    local,
  });
  e.options.define("grepformat", {
    doc: "Like errorformat, for the output of grepprg.",
    default: "auto",
    short: "gfm",
  });
}

export default function quickfix(e: Editor): void {
  if (!e.has("ex")) return;
  defineOptions(e);
  const views = new Views(e), filler = new ListFiller(e), main = new ListStack(e, views);
  const locations = new Map<Window, ListStack>(), stacks = () => [main, ...locations.values()];
  const lists = () => stacks().flatMap(({ lists }) => lists);

  /** In a location list's own window, it is that list. */
  function locationsOf(window: Window): ListStack {
    const shown = views.find(window.buffer)?.stack;
    if (shown?.owner) return shown;
    if (!locations.has(window)) locations.set(window, new ListStack(e, views, window));
    return locations.get(window)!;
  }

  const set: Quickfix["set"] = (entries, { title, window } = {}) => {
    const resolve = memoised((path: string) => e.files.resolve(path));
    const tidied = entries.map(({ text, place }) => {
      if (text.includes("\n")) text = text.split("\n").map((line) => line.trim()).join(" ");
      if (!place) return { text };
      return { text, place: { ...place, path: resolve(place.path) } };
    });
    (window ? locationsOf(window) : main).push(tidied, title);
  };
  e.provide("quickfix", (): Quickfix => ({
    get title() {
      return main.list.title;
    },
    get entries() {
      return main.list.entries;
    },
    set,
  }));

  for (const [name, location, spec] of [...fillingCommands(e, filler), ...movingCommands(e)]) {
    e.ex.define(name, { ...spec, run: (call: ExCall) => spec.run(main, call) });
    e.ex.define(location, {
      ...spec,
      doc: `Like :${name.replace(/[[\]]/g, "")}, with this window's location list.`,
      run: (call: ExCall) => spec.run(locationsOf(e.window), call),
    });
  }
  e.ex.define("cst[op]", {
    doc: "Stop the :make that is running.",
    run: () => e.message(filler.runner.stop() ? "Stopped" : "Nothing is running"),
  });
  e.commands.define("quickfix.compile", {
    doc: "Run the shell command that is the argument while editing goes on, and show its places.",
    run({ args: [line] }) {
      if (typeof line !== "string") throw new Failure("quickfix.compile needs a shell command");
      return filler.compile(main, line, { jumps: false, shows: true }, true);
    },
  });
  e.commands.define("quickfix.visit", {
    doc: "Go to the entry of the list that the cursor is on.",
    run() {
      const view = views.find(e.buffer);
      return view
        ? view.stack.visit(view.indexAt(e.cursor.line), false, view.list)
        : main.visit(e.cursor.line);
    },
  });

  e.addEventListener("pickerlist", ({ title, entries }) => {
    set(entries, { title });
    main.open();
  });
  e.addEventListener("open", ({ buffer }) => lists().forEach((list) => list.follow(buffer)));
  e.addEventListener("close", ({ buffer }) => {
    for (const list of lists()) list.release(buffer, !buffer.modified);
  });

  const known = new WeakSet(e.windows.all());
  let focused = e.window;
  e.addEventListener("focus", ({ window }) => {
    const inherited = known.has(window) ? undefined : locations.get(focused)?.list;
    if (inherited && !views.find(window.buffer)) locationsOf(window).adopt(inherited);
    known.add(focused = window);
    for (const [owner, stack] of locations) {
      if (e.windows.all().includes(owner) || stack.windows.length > 0) continue;
      locations.delete(owner);
      stack.dispose();
    }
  });
  e.onUnload(() => stacks().forEach((stack) => stack.dispose()));
}
