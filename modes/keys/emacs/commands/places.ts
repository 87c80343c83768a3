// Definitions, and lists of places: matching lines, and what compilers and grep print.
import { type Editor, Failure, pos, type Task } from "../../../../core/mod.ts";
import { plural } from "../../../text/mod.ts";
import type {} from "../../../editing/picker/mod.ts";
import type { QuickfixEntry } from "../../../files/quickfix/mod.ts";
import { ask } from "../ask.ts";
import { compile as compilePattern } from "../find.ts";
import { skipBackward, skipForward, symbolChars } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { saveSome } from "./files.ts";

const MOST_OCCURRENCES = 100_000, LONGEST_SHOWN = 10_000;

function symbolAt({ document, point }: Session): string {
  const chars = new RegExp(`[${symbolChars(document)}]`, "u");
  const [from, to] = [skipBackward, skipForward].map((skip) => skip(document, point, chars));
  return document.slice(from, to).toString();
}

function* findDefinition(s: Session): Task<unknown> {
  const { e } = s, here = s.argument ? "" : symbolAt(s);
  s.active = false;
  if (here && e.commands.find("lsp.definition")) return yield* e.ex.task("lsp! definition");
  const name = here || (yield* ask(e, { label: "Find the definition of: ", history: "tag" }));
  return yield* e.commands.call("tag.jump", { args: [name] });
}

/** Opens the quickfix list's window, and stays in this one. */
function* showList(e: Editor): Task {
  const { window } = e;
  yield* e.commands.call("ex.copen");
  e.windows.focus(window);
}

function* occur(s: Session): Task {
  const { e } = s, { buffer } = e, { text, path } = buffer;
  const query = yield* ask(e, { label: "List the lines that match: ", history: "occur" });
  const pattern = compilePattern(e, query, { regexp: true });
  const { from, to } = s.hasRegion ? s.region : { from: pos(0), to: pos(Infinity) }, found = [];
  let match = pattern.next(text, from);
  while (
    match && match.from.line < to.line + Math.sign(to.col) && found.length < MOST_OCCURRENCES
  ) {
    const { line } = match.from;
    e.checkpoint();
    found.push({ ...match.from, text: text.lineSlice(line, 0, LONGEST_SHOWN) });
    match = text.hasLine(line + 1) ? pattern.next(text, pos(line + 1)) : undefined;
  }
  if (found.length === 0) throw new Failure(`No line matches ${query}`);
  s.active = false;
  if (path && e.has("quickfix")) {
    const entries = found.map(({ text, line, col }) => (
      { text, place: { path, line: line + 1, column: [...text.slice(0, col)].length + 1 } }
    ));
    e.quickfix.set(entries, { title: `occur ${query}` });
    yield* showList(e);
    return e.message(`${plural(found.length, "line")} found`);
  }
  // The quickfix list holds only places in files.
  const label = `${query}: `,
    chosen = yield* e.picker.pick({ label, items: found, text: ({ text }) => text });
  if (chosen) s.point = pos(chosen.line, chosen.col);
}

/** In a list, shows the next place in another window. Rows that start with `||` have none. */
function* showNext({ e, count }: Session, direction: number, isNew: boolean): Task {
  const { window, buffer: { text } } = e, step = Math.sign(direction * count);
  let line = e.cursor.line - (isNew && step > 0 ? 1 : 0);
  for (let left = Math.abs(count); left > 0;) {
    if (!text.hasLine(line += step)) throw new Failure("No more places");
    if (text.lineSlice(line, 0, 2) !== "||") left--;
  }
  e.cursor = pos(line);
  yield* e.commands.call("quickfix.visit");
  e.windows.focus(window);
}

const listCommands = (isNew: () => boolean): CommandTable => ({
  "next-error-no-select": {
    doc: "In a list of places, show the next, and stay in the list.",
    run: (s) => showNext(s, 1, isNew()),
  },
  "previous-error-no-select": {
    doc: "In a list of places, show the one before, and stay in the list.",
    run: (s) => showNext(s, -1, isNew()),
  },
  "quit-window": { doc: "Close this window.", run: ({ e }) => e.commands.call("window.close") },
  "occur-edit-mode": {
    doc: "In a list of places, have letters type themselves. Saving it changes the files.",
    run({ e }) {
      if (e.options.get("filetype") !== "qf") throw new Failure("This is not a list of places");
      e.buffer.options.set("filetype", "");
      e.message("Edit the lines; C-x C-s changes the files");
    },
  },
});

export function placeCommands(editor: Editor): CommandTable {
  let command = "make -k ", visited: readonly QuickfixEntry[] | undefined;

  function* compile(e: Editor): Task {
    yield* saveSome(e, false);
    yield* e.commands.call("quickfix.compile", { args: [command] });
  }

  /** In a new list, the next place is its first. */
  function* step({ e, count }: Session, direction: number): Task {
    const { entries } = e.quickfix, steps = direction * count;
    const isNew = entries !== visited && steps > 0;
    if (isNew) yield* e.ex.task("cc");
    visited = entries;
    const left = isNew ? steps - 1 : steps;
    if (left !== 0) yield* e.ex.task(`${Math.abs(left)}${left < 0 ? "cprevious" : "cnext"}`);
  }

  if (editor.has("quickfix")) {
    editor.commands.wrap("quickfix.visit", (_call, next) => {
      visited = editor.quickfix.entries;
      return next();
    });
  }

  return {
    ...listCommands(() => editor.quickfix.entries !== visited),
    "xref-find-definitions": {
      doc: "Go to where the name at point is defined, by the language server or else the tags. " +
        "After C-u it asks for a tag.",
      keys: ["<M-.>"],
      run: findDefinition,
    },
    "xref-pop-marker-stack": {
      doc: "Go back to where M-. was typed.",
      keys: ["<M-,>"],
      run: ({ e, count }) => e.commands.call("tag.pop", { args: [count] }),
    },
    "xref-find-references": {
      doc: "List the uses of the name at point, as the language server knows them.",
      keys: ["<M-?>"],
      run: ({ e }) => e.commands.call("lsp.references"),
    },
    "occur": {
      doc: "List the lines of the buffer or the region that match a pattern.",
      keys: ["<M-s>o"],
      run: occur,
    },
    "compile": {
      doc: "Run a shell command while editing goes on, and list the places that it names.",
      *run({ e }) {
        command = yield* ask(e, { label: "Compile command: ", text: command, history: "compile" });
        yield* compile(e);
      },
    },
    "recompile": { doc: "Run the last compile command again.", run: ({ e }) => compile(e) },
    "grep": {
      doc: "Search files as grep does, and list the lines. Without files it searches the project.",
      *run({ e }) {
        const line = yield* ask(e, { label: "Run: ", text: "grep ", history: "grep" });
        const [, rest] = /^grep\s+(.*)/s.exec(line) ?? [];
        if (rest === undefined) return yield* e.commands.call("quickfix.compile", { args: [line] });
        // To ex, these two would be the names of files.
        const argument = rest.replace(/[%#]/g, "\\$&");
        yield* e.commands.call("ex.grep", { args: [{ argument, bang: true }] });
        yield* showList(e);
      },
    },
    "next-error": {
      doc: "Go to the next place that compile, grep or occur has listed.",
      keys: ["<C-x>`", "<M-g>n", "<M-g><M-n>"],
      run: (s) => step(s, 1),
    },
    "previous-error": {
      doc: "Go to the place before.",
      keys: ["<M-g>p", "<M-g><M-p>"],
      run: (s) => step(s, -1),
    },
  };
}
