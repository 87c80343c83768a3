// The pages that are made from what is registered now, so that a user's own things are in them.
import { type Binding, type Editor, formatKeys, type KeyMapping } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { authorOf, meaningOf, originOf } from "./describe.ts";
import { fill } from "./fill.ts";
import type { Page } from "./topics.ts";

/** Vim's prefixes for the keys of a mode, as in `:help i_CTRL-W`. */
const PREFIXES: Record<string, string> = {
  normal: "",
  insert: "i_",
  visual: "v_",
  operator: "o_",
  prompt: "c_",
};

interface Item {
  readonly topics: readonly string[];
  readonly title: string;
  readonly body: string;
}

function pageOf(heading: string, items: readonly Item[]): Page {
  const lines = [heading, ""], topics: Page["topics"] = [];
  for (const { title, body, topics: names } of items) {
    for (const name of names) topics.push({ name, line: lines.length });
    lines.push(title, ...fill(body, "  "), "");
  }
  return { text: lines.join("\n"), topics };
}

const byName = <T extends { name: string }>(list: T[]): T[] =>
  list.sort((a, b) => a.name.localeCompare(b.name, "en"));

/** The maps and bindings that are not hidden by a later one. Maps come first, as they act first. */
function activeKeys(e: Editor): (Binding | KeyMapping)[] {
  const identity = (entry: Binding | KeyMapping) =>
    [entry.mode, entry.buffer?.id, entry.filetype, "to" in entry, ...entry.keys].join("\0");
  const all = [...e.keys.maps(), ...e.keys.bindings()].filter(({ buffer }) => !buffer?.scratch);
  return [...new Map(all.map((entry) => [identity(entry), entry])).values()];
}

function keysPage(e: Editor): Page {
  const modes = Map.groupBy(activeKeys(e), ({ mode }) => mode);
  const order = [
    ...new Set([
      "*",
      e.mode,
      ...e.modes.find(e.mode)?.parents ?? [],
      "normal",
      "operator",
      "visual",
      "insert",
      ...modes.keys(),
    ]),
  ];
  const items = order.filter((mode) => modes.has(mode)).flatMap((mode): Item[] => [
    {
      topics: [`${mode}-mode`],
      title: mode === "*" ? "## In every mode" : `## In ${mode} mode`,
      body: e.modes.find(mode)?.doc ?? "",
    },
    ...modes.get(mode)!.map((entry) => {
      const keys = formatKeys(entry.keys), { what, doc } = meaningOf(e, entry);
      const topics = [keys, `${PREFIXES[mode] ?? `${mode}_`}${keys}`], [first] = entry.keys;
      // Ctrl-W alone means the window commands, and not what it does in another mode.
      if (mode === "normal" && !e.keys.lookup(mode, [first]).binding) {
        topics.push(formatKeys([first]));
      }
      return { topics, title: `- ${keys}  ${what}, ${originOf(e, entry)}`, body: doc };
    }),
  ]);
  return pageOf("# Keys", items);
}

function commandsPage(e: Editor): Page {
  const bound = Map.groupBy(e.keys.bindings(), ({ run }) => run);
  return pageOf(
    "# Named commands, for keys, `:call` and `e.commands.run`",
    byName(e.commands.list()).map((command) => {
      const { name, doc } = command;
      const keys = [...new Set(bound.get(name)?.map(({ keys }) => formatKeys(keys)))].join(" ");
      return {
        topics: [name],
        title: `### ${name}`,
        body: `${doc} ${keys && `Keys: ${keys} `}(${authorOf(e, e.origins.of(command))})`,
      };
    }),
  );
}

function exPage(e: Editor): Page {
  return pageOf(
    "# ex commands",
    byName(e.has("ex") ? e.ex.list() : []).map((spec) => {
      const [short, rest = ""] = spec.name.split(/[[\]]/);
      const spellings = Array.from(
        { length: rest.length + 1 },
        (_, cut) => short + rest.slice(0, rest.length - cut),
      );
      const usage = `${spec.range || spec.numbering ? "[range]" : ""}${spec.name}${
        spec.bang ? "[!]" : ""
      }${spec.argument === "file" ? " [file]" : spec.argument ? " ..." : ""}`;
      return {
        topics: spellings.map((name) => `:${name}`),
        title: `### :${usage}`,
        body: `${spec.doc} (${
          authorOf(e, e.origins.of(e.commands.find(`ex.${short}${rest}`) ?? spec))
        })`,
      };
    }),
  );
}

function optionsPage(e: Editor): Page {
  return pageOf(
    "# Options, for `:set`",
    byName(e.options.list()).map((option) => {
      const { name, short, doc, local, values } = option, setter = e.origins.lastSet(name);
      const facts = [
        `Now ${JSON.stringify(e.options.get(name))}; the default is ${
          JSON.stringify(option.default)
        }.`,
        values && `One of: ${values.join(", ")}.`,
        local && `Each ${local} can have its own.`,
        `Defined by ${authorOf(e, e.origins.of(option))}.`,
        setter && `Last set by ${authorOf(e, setter).replace(/^ex$/, "an ex command")}.`,
      ];
      const topics = (short ? [name, short] : [name]).map((each) => `'${each}'`);
      return {
        topics,
        title: `### ${topics.join(" ")}`,
        body: [doc, ...facts].filter(Boolean).join(" "),
      };
    }),
  );
}

export function livePages(e: Editor): Record<string, Page> {
  return {
    "keys": keysPage(e),
    "ex-commands": exPage(e),
    "options": optionsPage(e),
    "commands": commandsPage(e),
  };
}
