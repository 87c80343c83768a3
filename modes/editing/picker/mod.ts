// Fuzzy pickers: a prompt with a list above it, which fills in between keys.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import { promised, type Question } from "../prompt/mod.ts";
import type { Choices } from "./api.ts";
import { List, ROWS } from "./list.ts";
import { placesOf } from "./places.ts";
import { defineSources } from "./sources.ts";

export type * from "./api.ts";

const MOVES = {
  down: { keys: ["<Down>", "<C-n>", "<Tab>", "<ScrollWheelDown>"], by: 1, to: "the next item" },
  up: { keys: ["<Up>", "<C-p>", "<S-Tab>", "<ScrollWheelUp>"], by: -1, to: "the item before" },
  "page-down": { keys: ["<PageDown>"], by: ROWS, to: "an item a page down" },
  "page-up": { keys: ["<PageUp>"], by: -ROWS, to: "an item a page up" },
};

export default function picker(e: Editor): void {
  if (!e.has("prompt")) return;
  const lists = new WeakMap<Question, List<unknown>>();
  const current = () => e.has("prompt") && e.prompt.current && lists.get(e.prompt.current.question);

  function opened(): List<unknown> {
    const list = current();
    if (!list) throw new Failure("No picker is open");
    return list;
  }

  function* pick<T>(choices: Choices<T>): Task<T | undefined> {
    const { FoundMatches, FuzzyMatches } = yield* e.keys.wait(import("./matches.ts"));
    const { Previewer } = yield* e.keys.wait(import("./preview.ts"));
    const previewer = choices.preview && new Previewer(e, choices);
    const matches = new (choices.search ? FoundMatches : FuzzyMatches)(e, choices);
    const list = new List(choices, matches, previewer), { label, query = "" } = choices;
    const question = { label, text: query, mode: "picker", onChange: list.restart.bind(list) };
    lists.set(question, list);
    try {
      list.restart(query);
      const answer = yield* e.prompt.read(question);
      if (list.places) e.emit("pickerlist", list.places);
      if (answer === undefined) return undefined;
      yield* list.catchUp();
      if (list.selection === undefined) e.message(`Nothing matches "${answer}"`, "warning");
      return list.selection;
    } finally {
      matches.close();
      previewer?.close();
    }
  }

  e.modes.define("picker", {
    doc: "Picking from a list. The prompt's keys edit the query, and Enter picks.",
    label: "PICK",
    parents: ["prompt"],
    fallback: "prompt.insert",
    cursor: "bar",
  });
  for (const [name, { keys, by, to }] of Object.entries(MOVES)) {
    e.commands.define(`picker.list.${name}`, {
      doc: `Select ${to} in the picker.`,
      *run() {
        const list = opened();
        yield* list.catchUp(by);
        list.move(by);
      },
    });
    for (const key of keys) e.keys.bind("picker", key, `picker.list.${name}`);
  }
  for (const [name, key, by] of [["down", "<S-Down>", 5], ["up", "<S-Up>", -5]] as const) {
    e.commands.define(`picker.list.preview-${name}`, {
      doc: `Scroll the picker's preview ${name}.`,
      run: () => (current() || undefined)?.previewer?.scroll(by),
    });
    e.keys.bind("picker", key, `picker.list.preview-${name}`);
  }
  e.commands.define("picker.list.quickfix", {
    doc: "Close the picker, and put the places of all its matches in the quickfix list.",
    *run() {
      const list = opened(), prompt = e.prompt.current!;
      yield* list.matches.catchUp(Infinity);
      const entries = placesOf(e, list.choices, list.matches.all());
      if (entries.length === 0) throw new Failure("No match here is a place in a file");
      list.places = { title: prompt.label + prompt.text, entries };
      prompt.cancel();
    },
  });
  e.keys.bind("picker", "<C-q>", "picker.list.quickfix");

  e.faces.define("picker.border", { dim: true });
  e.faces.define("picker.detail", { dim: true });
  e.faces.define("picker.match", { bold: true, underline: true });
  e.faces.define("picker.selected", { reverse: true, dim: false });
  e.screen.addOverlay({
    order: 90,
    draw(screen) {
      const list = current(), { width, height } = screen;
      if (list) {
        list.draw(screen.part({ top: 0, left: 0, width, height: height - e.prompt.height }));
      }
    },
  });
  e.provide("picker", () => ({ pick, pickAsync: (choices) => promised(e, pick(choices)) }));
  defineSources(e);
}
