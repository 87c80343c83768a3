// The bundled pickers.
import { type Editor, Failure, join, type Task } from "../../../core/mod.ts";
import type {} from "../ex/mod.ts";

interface Source {
  /** Follows `g<Space>`. */
  readonly key: string;
  readonly doc: string;
  run(e: Editor, query: string): Task;
}

/** Commands that make sense only from their own keys. */
const INNER = /^(prompt|pager|mouse|picker\.list)\./;

const SOURCES: Record<string, Source> = {
  files: {
    key: "f",
    doc: "Pick a file below the working directory, leaving out what git ignores.",
    *run(e, query) {
      const root = e.files.cwd;
      const path = yield* e.picker.pick({
        label: "File: ",
        items: e.files.walk(root),
        query,
        preview: (path) => ({ source: join(root, path) }),
      });
      if (path !== undefined) e.window.show(e.buffers.open(join(root, path)));
    },
  },
  buffers: {
    key: "b",
    doc: "Pick an open buffer. The alternate one comes first.",
    *run(e, query) {
      const { alternate } = e.window;
      const others = e.buffers.list().filter((each) => each.listed && each !== alternate);
      const buffer = yield* e.picker.pick({
        label: "Buffer: ",
        items: [alternate, ...others],
        query,
        text: ({ name }) => name,
        detail: ({ modified }) => modified ? "modified" : "",
        preview: (source) => ({ source }),
      });
      if (buffer) e.window.show(buffer);
    },
  },
  commands: {
    key: "c",
    doc: "Pick a command and run it.",
    *run(e, query) {
      const commands = e.commands.list().filter(({ name }) => !INNER.test(name));
      const command = yield* e.picker.pick({
        label: "Command: ",
        items: commands.sort((a, b) => a.name < b.name ? -1 : 1),
        query,
        text: ({ name }) => name,
        detail: ({ doc }) => doc,
      });
      if (command) yield* e.commands.call(command.name);
    },
  },
};

export function defineSources(e: Editor): void {
  // Any plugin adds a picker by defining a command of such a name.
  const names = () => [
    ...new Set([
      ...Object.keys(SOURCES),
      ...e.commands.list().flatMap(({ name }) => /(?<=^picker\.)[\w-]+$/.exec(name) ?? []),
    ]),
  ];
  for (const [name, { key, doc, run }] of Object.entries(SOURCES)) {
    e.commands.define(`picker.${name}`, {
      doc,
      run: ({ args: [query] }) => run(e, typeof query === "string" ? query : ""),
    });
    e.keys.bind("normal", ["g", " ", key], `picker.${name}`);
  }
  if (!e.has("ex")) return;
  e.ex.define("pick", {
    doc:
      "Open a picker: files, buffers, search, recent, help or another. What follows that word is the query to start with.",
    argument: "rest",
    complete: (typed) => ({ from: 0, items: names().filter((name) => name.startsWith(typed)) }),
    run({ argument }) {
      const [word, ...query] = argument.split(" ");
      const name = e.commands.find(`picker.${word}`)
        ? word
        : names().find((each) => each.startsWith(word));
      if (!name) throw new Failure(`There is no picker for ${word}: try ${names().join(", ")}`);
      return e.commands.call(`picker.${name}`, { args: [query.join(" ")] });
    },
  });
  e.ex.define("fin[d]", {
    doc: "Edit the file with this path, or else pick a file, starting with this query.",
    argument: "rest",
    run({ argument }) {
      const isFile = argument !== "" && e.files.stat(argument)?.kind === "file";
      if (isFile) return e.window.show(e.buffers.open(argument));
      return e.commands.call("picker.files", { args: [argument] });
    },
  });
}
