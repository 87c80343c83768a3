// Language servers. This file holds only the names. dispatcher.ts loads for the first file that has
// a type, and all that talks to a server is behind session.ts.
import { type Editor, Failure, pos } from "../../../core/mod.ts";
import { completeWord, type ExSpec } from "../../editing/ex/mod.ts";
import type { Lsp } from "./api.ts";
import { type CommandName, ENTRIES, entryOf } from "./commands.ts";
import defer * as dispatching from "./dispatcher.ts";
import { defineOptions } from "./options.ts";

export type * from "./api.ts";

const NAMES = ENTRIES.map(([name]) => name);

function commandNamed(word: string): CommandName {
  const [name, other] = NAMES.filter((each) => each.startsWith(word));
  if (NAMES.includes(word as CommandName)) return word as CommandName;
  if (name && !other) return name;
  throw new Failure(`:lsp takes ${NAMES.filter((each) => !each.includes("-")).join(", ")}`);
}

function exCommand(e: Editor, dispatcher: () => dispatching.Dispatcher): ExSpec {
  return {
    doc:
      "List the language servers, or ask one: :lsp rename NEW. With !, keys wait for the answer.",
    range: "current",
    bang: true,
    argument: "text",
    complete: (typed) => completeWord(typed, NAMES),
    run({ argument: line, addresses, range: { start, end }, bang: insists }) {
      const [, word, argument] = /^(\S*)\s*(.*)/s.exec(line)!,
        name = commandNamed(word || "status");
      const { takes, ranged } = entryOf(name), prints = e.launch.batch;
      if (argument && !takes) throw new Failure(`:lsp ${name} takes no argument`);
      if (addresses && !ranged) throw new Failure(`:lsp ${name} takes no range`);
      const range = addresses
        ? { from: pos(start), to: e.buffer.text.clamp(pos(end - 1, Infinity)) }
        : undefined;
      return dispatcher().perform(name, { argument, range, isEx: true, prints, insists });
    },
  };
}

export default function lsp(e: Editor): void {
  if (!e.has("trust")) return;
  let loaded: dispatching.Dispatcher | undefined;
  const dispatcher = () => loaded ??= new dispatching.Dispatcher(e);

  defineOptions(e);
  e.provide("lsp", (user): Lsp => ({
    define: (name, spec) => user.onUnload(dispatcher().define(name, spec)),
    list: () => dispatcher().list(),
  }));
  for (const [name, { doc, keys = [] }] of ENTRIES) {
    e.commands.define(`lsp.${name}`, {
      doc,
      run: ({ keys, args: [argument] }) =>
        dispatcher().perform(name, {
          keys,
          argument: typeof argument === "string" ? argument : "",
        }),
    });
    for (const each of keys) e.keys.bind("normal", each, `lsp.${name}`);
  }
  if (e.has("ex")) e.ex.define("lsp", exCommand(e, dispatcher));

  function reviewShown(): void {
    for (const { buffer } of e.windows.list()) {
      if (loaded || buffer.path && buffer.options.get("filetype")) {
        dispatcher().assignments.review(buffer);
      }
    }
  }
  // Looking along the PATH can wait until the file is on the screen.
  const reviewSoon = () => e.launch.batch ? reviewShown() : e.after(0, reviewShown);
  for (const type of ["focus", "filetype", "save", "reload"] as const) {
    e.addEventListener(type, reviewSoon);
  }
  e.addEventListener("option", ({ name }) => name === "formatonsave" && dispatcher().formatSaves());
  reviewSoon();
}
