// C-h and what follows it.
import { type Editor, Failure, type Task } from "../../../../core/mod.ts";
import { ask, askAmong, quit } from "../ask.ts";
import { commandCalled, commandNames, offered, shortName } from "../names.ts";
import { describeKeys } from "../notation.ts";
import { BUILT_IN, type CommandTable } from "../session.ts";

export const HELP_KEYS = {
  "<C-h>k": "describe-key",
  "<C-h>c": "describe-key",
  "<C-h>b": "describe-bindings",
  "<C-h>i": "help",
};

/** Emacs's variables whose options have another name here, hyphens aside. */
const OPTIONS: Record<string, string> = {
  "tab-width": "tabstop",
  "indent-tabs-mode": "expandtab",
  "kill-ring-max": "killring",
  "truncate-lines": "wrap",
  "buffer-read-only": "modifiable",
  "major-mode": "filetype",
};

const MINOR_MODES = ["autofill", "abbrevmode", "autopairs", "autocomplete", "spell", "number"];

const showTopic = (e: Editor, topic: string) => e.commands.call("help", { args: [topic] });

/** The keys of each command, as an Emacs user writes them. */
function keysOfCommands(e: Editor): (name: string) => string {
  const own = e.keys.bindings().filter(({ mode }) => mode === "emacs" || mode === BUILT_IN);
  const bound = Map.groupBy(own, ({ run }) => run);
  return (name) => [...new Set(bound.get(name)?.map(({ keys }) => describeKeys(keys)))].join(", ");
}

function* askCommand(e: Editor, label: string): Task<string> {
  const typed = (yield* askAmong(e, label, () => commandNames(e))) || quit();
  const name = typed.startsWith("e.") ? typed : commandCalled(e, typed);
  if (!name) throw new Failure(`There is no command ${typed}`);
  return name;
}

function* apropos(e: Editor): Task {
  const query = (yield* ask(e, { label: "Commands about: ", history: "apropos" })).trim();
  const words = query.toLowerCase().split(/\s+/), keysOf = keysOfCommands(e);
  const rows = offered(e)
    .filter((name) => words.every((word) => shortName(name).toLowerCase().includes(word)))
    .map((name) => {
      const head = `${shortName(name).padEnd(32)} ${keysOf(name)}`.trim();
      return `${head}\n  ${e.commands.find(name)!.doc}`;
    });
  if (rows.length === 0) throw new Failure(`No command has ${query} in its name`);
  e.message(rows.sort().join("\n"), "output");
}

function describeMode(e: Editor): void {
  const { buffer, options } = e, type = options.get("filetype");
  const on = MINOR_MODES.filter((name) => options.find(name) && options.get(name));
  const local = e.keys.bindings().filter((binding) =>
    (binding.buffer === buffer || binding.filetype === type) &&
    e.keys.lookup(e.mode, binding.keys).binding === binding
  ).map(({ keys, run, doc }) =>
    `  ${describeKeys(keys).padEnd(11)} ${doc ?? e.commands.find(`${run}`)?.doc ?? ""}`
  );
  const lines = [
    `${buffer.name} has ${type ? `the file type ${type}` : "no file type"}.`,
    `The mode is ${e.mode}. ${e.modes.find(e.mode)?.doc ?? ""}`,
    ...on[0] ? [`Switched on: ${on.join(", ")}.`] : [],
    ...local[0] ? ["Keys of its own:", ...local] : [],
    "C-h b lists all keys.",
  ];
  e.message(lines.join("\n"), "output");
}

export const HELP: CommandTable = {
  "describe-function": {
    doc: "Show the help for a command, or for a function of the API.",
    keys: ["<C-h>f", "<C-h>x"],
    *run({ e }) {
      const name = yield* askCommand(e, "Describe command: ");
      yield* showTopic(e, name.replace(/^ex\./, ":"));
    },
  },
  "describe-variable": {
    doc: "Show an option's value and its help.",
    keys: ["<C-h>v"],
    *run({ e }) {
      const names = () => e.options.list().map(({ name }) => name).sort();
      const typed = yield* askAmong(e, "Describe option: ", names);
      const name = Object.hasOwn(OPTIONS, typed) ? OPTIONS[typed] : typed.replaceAll("-", "");
      if (!e.options.find(name)) throw new Failure(`There is no option ${typed}`);
      yield* showTopic(e, `'${name}'`);
    },
  },
  "apropos-command": {
    doc: "List the commands that have some words in their names, with their keys.",
    keys: ["<C-h>a"],
    run: ({ e }) => apropos(e),
  },
  "where-is": {
    doc: "Say which keys run a command.",
    keys: ["<C-h>w"],
    *run({ e }) {
      const name = yield* askCommand(e, "Where is command: ");
      e.message(`${shortName(name)} is on ${keysOfCommands(e)(name) || "no key"}`);
    },
  },
  "describe-mode": {
    doc: "Say what kind of buffer this is, what is switched on in it, and what keys it has.",
    keys: ["<C-h>m"],
    run: ({ e }) => describeMode(e),
  },
  "help-for-help": {
    doc: "Open the page on Emacs's keys.",
    keys: ["<C-h>?", "<C-h><C-h>", "<C-h>r"],
    run: ({ e }) => showTopic(e, "emacs"),
  },
  "help-with-tutorial": {
    doc: "Open a ten-minute lesson.",
    keys: ["<C-h>t"],
    run: ({ e }) => e.commands.call("tutor"),
  },
};
