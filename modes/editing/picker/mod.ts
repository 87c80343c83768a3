// Fuzzy pickers: a prompt with a list above it, which fills in between keys.
import { type Dispose, type Editor, Failure, type Task } from "../../../core/mod.ts";
import { promised, type Question } from "../prompt/mod.ts";
import type { Choices } from "./api.ts";
import { List, ROWS } from "./list.ts";
import { defineSources } from "./sources.ts";

export type * from "./api.ts";

/** The walk through a folder that leaves out what git ignores. It needs a package, so it loads late. */
export const loadWalk = () => import("./walk.ts");

/** The milliseconds of work between two looks at the keyboard. */
const SLICE = 8;
/** The milliseconds for which Enter, typed ahead, waits for fetched items. */
const FETCH_WAIT = 1000;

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

  /** For keys that mean the list as it will be, rather than as far as it has got. */
  function catchUp(list: List<unknown>): void {
    while (!list.ranking.isDone) {
      list.ranking.work(SLICE);
      e.checkpoint();
    }
  }

  function* pick<T>(choices: Choices<T>): Task<T | undefined> {
    const { Ranking } = yield* e.keys.wait(import("./ranking.ts"));
    const { Previewer } = yield* e.keys.wait(import("./preview.ts"));
    const previewer = choices.preview && new Previewer(e, choices);
    const list = new List(choices, new Ranking(choices), previewer),
      { label, query = "" } = choices;
    let stopWork: Dispose | undefined;
    let fetching: AbortController | undefined, fetched: Promise<void> | undefined;
    function work(): void {
      list.ranking.work(SLICE);
      if (!list.ranking.isDone) stopWork = e.after(0, work);
    }
    function search(query: string): void {
      stopWork?.();
      list.restart(query);
      work();
      fetching?.abort();
      fetched = choices.fetch && fetch(query, (fetching = new AbortController()).signal);
    }
    async function fetch(query: string, signal: AbortSignal): Promise<void> {
      try {
        const items = await choices.fetch!(query, signal);
        if (signal.aborted) return;
        stopWork?.();
        list.ranking.refill(items);
        list.restart(query);
        work();
        e.screen.invalidate();
      } catch (error) {
        if (!signal.aborted) e.report(error);
      }
    }
    const question = { label, text: query, mode: "picker", onChange: search };
    lists.set(question, list);
    try {
      search(query);
      const answer = yield* e.prompt.read(question);
      if (answer === undefined) return undefined;
      if (fetched && (!list.isSeen || list.selection === undefined)) {
        const late = new Promise<void>((done) => e.launch.batch || e.after(FETCH_WAIT, done));
        yield* e.keys.wait(Promise.race([fetched, late]));
      }
      if (!list.isSeen || list.selection === undefined) catchUp(list);
      if (list.selection === undefined) e.message(`Nothing matches "${answer}"`, "warning");
      return list.selection;
    } finally {
      stopWork?.();
      fetching?.abort();
      list.ranking.close();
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
      run() {
        const list = current();
        if (!list) throw new Failure("No picker is open");
        if (!list.isSeen) catchUp(list);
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
