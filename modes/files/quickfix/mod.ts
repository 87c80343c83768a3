// `:make` and `:grep`, and the list of places that they fill.
import { type Editor, Failure, type Task, unlessFailure } from "../../../core/mod.ts";
import { autowrite, completeFile, expandShell, type ExSpec } from "../../editing/ex/mod.ts";
import type { Quickfix } from "./api.ts";
import { PlaceList } from "./list.ts";
import { parseOutput } from "./parse.ts";
import { ListWindow } from "./window.ts";

export type * from "./api.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The command that `:make` runs. */
    makeprg: string;
    /** The command that `:grep` runs. */
    grepprg: string;
  }
}

const MOST_OUTPUT = 50e6;
/** A `|` inside quotes belongs to the program. */
const ARGUMENTS = /^(?:"(?:\\.|[^"\n])*"|'[^'\n]*'|\\.|[^|\n])*/;

export default function quickfix(e: Editor): void {
  if (!e.has("ex")) return;
  const list = new PlaceList(e), window = new ListWindow(e, list);
  e.options.define("makeprg", {
    doc: "The command that :make runs. Its arguments go in place of $*, or else at the end.",
    default: "make",
    short: "mp",
    local: "buffer",
  });
  e.options.define("grepprg", {
    doc: "The command that :grep runs. Its arguments go in place of $*, or else at the end.",
    default: "grep -rnHI --exclude-dir=.git",
    short: "gp",
    local: "buffer",
  });

  e.provide("quickfix", (): Quickfix => ({
    get title() {
      return list.title;
    },
    get entries() {
      return list.entries;
    },
    set(entries, { title } = {}) {
      const tidied = entries.map(({ text, place }) => ({
        text: text.replace(/\s*\n\s*/g, " "),
        ...place && { place: { ...place, path: e.files.resolve(place.path) } },
      }));
      list.replace(tidied, title);
      window.refill();
    },
  }));

  function* visit(index: number, force = false): Task {
    window.leave();
    yield* list.visit(index, force);
    window.showCurrent();
  }

  function* fill(title: string, output: string, jumps: boolean, columns = true): Task<boolean> {
    const exists = (path: string) => unlessFailure(() => e.files.stat(path))?.kind === "file";
    list.replace(parseOutput(output, e.files.cwd, exists, columns), title);
    window.refill();
    const count = list.places().length;
    if (count > 0 && jumps) yield* visit(list.index);
    else if (count > 0) e.message(`${count} in the list; :copen shows it`);
    return count > 0;
  }

  const running = (option: "makeprg" | "grepprg", what: string): ExSpec => ({
    doc: `${what} and go to the first place that it names; with !, stay here. See ${option}.`,
    bang: true,
    argument: (rest) => ARGUMENTS.exec(rest)![0].length,
    complete: (argument) => completeFile(e, argument),
    *run({ argument, bang }) {
      const isGrep = option === "grepprg", program = e.options.get(option);
      if (isGrep && argument === "") throw new Failure(":grep needs a pattern");
      yield* autowrite(e);
      const typed = argument.replace(
        /"(?:\\.|[^"])*"|'[^']*'|\\\|/g,
        (it) => it === "\\|" ? "|" : it,
      );
      const line = program.includes("$*") ? program.split("$*").join(typed) : `${program} ${typed}`;
      const result = e.shell.run(expandShell(e, line)), { status, stderr } = result;
      if (result.output.size > MOST_OUTPUT) {
        throw new Failure(`The command printed more than ${MOST_OUTPUT / 1e6} MB`);
      }
      if (e.commands.find("check-files")) e.commands.run("check-files");
      const output = `${result.stdout}\n${stderr}`,
        columns = !isGrep || /column|vimgrep/.test(line);
      if (yield* fill(line.trim(), output, !bang, columns)) return;
      const said = output.trim().split("\n").slice(-10).join("\n");
      if (isGrep && status <= 1 && !said) throw new Failure(`No match: ${argument}`);
      if (status !== 0) throw new Failure(said || `The command ended with status ${status}`);
      e.message(said || "No errors");
    },
  });
  const going = (doc: string, target: (count: number | undefined) => number): ExSpec => ({
    doc,
    bang: true,
    count: true,
    run: ({ count, bang }) => visit(target(count), bang),
  });
  const atEach = (where: string, indexes: () => number[]): ExSpec => ({
    doc: `Run a command ${where}.`,
    bang: true,
    argument: "rest",
    *run({ argument, bang }) {
      for (const index of indexes()) {
        yield* visit(index, bang);
        yield* e.ex.task(argument);
      }
    },
  });
  const numbered = (count: number) => Math.max(0, Math.min(count, list.entries.length) - 1);
  const previous = going("Go to the previous place in the list.", (count = 1) => list.step(-count));
  const first = going("Go to the first place in the list.", () => list.places()[0]);

  const commands: Record<string, ExSpec> = {
    "mak[e]": running("makeprg", "Run make"),
    "gr[ep]": running("grepprg", "Run grep"),
    "cf[ile]": {
      doc: "Fill the list from a file that holds a compiler's output.",
      bang: true,
      argument: "file",
      *run({ argument }) {
        if (!argument) throw new Failure(":cfile needs a file name");
        if (!(yield* fill(argument, e.files.read(argument), true))) {
          throw new Failure(`${argument} names no place`);
        }
      },
    },
    "cn[ext]": going("Go to the next place in the list.", (count = 1) => list.step(count)),
    "cp[revious]": previous,
    "cN[ext]": previous,
    "cc": going(
      "Go to the entry with a number, or to the current one.",
      (n) => n ? numbered(n) : list.index,
    ),
    "cfir[st]": first,
    "cr[ewind]": first,
    "cla[st]": going("Go to the last place in the list.", () => list.places().at(-1)!),
    "cl[ist]": {
      doc: "Show the places in the list; with !, all the output.",
      bang: true,
      run({ bang }) {
        const indexes = bang ? [...list.entries.keys()] : list.places();
        const rows = indexes.map((i) => `${`${i + 1}`.padStart(3)} ${list.row(list.entries[i])}`);
        e.message(rows.join("\n") || "The list is empty", "output");
      },
    },
    "cdo": atEach("at each place in the list", () => list.places()),
    "cfd[o]": atEach("in each file of the list", () => list.firstPlaces()),
    "cnf[ile]": going(
      "Go to the next file in the list.",
      (count = 1) => list.step(count, list.firstPlaces()),
    ),
    "cope[n]": {
      doc: "Show the list in a window, of the height that follows. There Enter goes to an entry.",
      count: true,
      run: ({ count }) => window.open(count),
    },
    "cw[indow]": {
      doc: "Show the list in a window if it has any places, and else close that.",
      count: true,
      run: ({ count }) => list.places().length > 0 ? window.open(count) : window.close(),
    },
    "ccl[ose]": { doc: "Close the list's window.", run: () => window.close() },
  };
  for (const [name, spec] of Object.entries(commands)) e.ex.define(name, spec);
  e.commands.define("quickfix.visit", {
    doc: "Go to the entry of the list that the cursor is on.",
    run: () => visit(e.cursor.line),
  });
}
