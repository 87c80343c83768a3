// Ctrl-N and Ctrl-P: completing a word from the words of the open buffers.
import {
  displayWidth,
  type Editor,
  Failure,
  type Key,
  pos,
  type Position,
  type Stroke,
  type Surface,
  type Task,
} from "../../../core/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import { type Classify, KEYWORD, wordClasses } from "../text/classes.ts";
import { before, charAt, countChars } from "../text/places.ts";
import { Walker } from "../text/walker.ts";
import { cellOnScreen } from "./showmatch.ts";

interface Menu {
  readonly items: readonly string[];
  readonly start: Position;
  /** An index into `items`; their length stands for what was typed. */
  selected: number;
}

/** How much of each text is searched, to each side of the cursor. */
const MOST_CHARS = 2e6, MOST_LINES = 50_000;
const MOST_ITEMS = 1000, MENU_ROWS = 10;
const STEPS: Record<Key, number> = { "<C-n>": 1, "<Down>": 1, "<C-p>": -1, "<Up>": -1 };
/** These go through the menu without changing the text, until Return or Ctrl-Y. */
const ARROWS = ["<Down>", "<Up>"];

/** The longer words that start with `prefix`, in order. */
function wordsIn(source: string, prefix: string, kind: Classify, ignoreCase: boolean): string[] {
  const words: string[] = [], fold = (text: string) => ignoreCase ? text.toLowerCase() : text;
  const wanted = fold(prefix);
  const fits = (word: string) =>
    word.length > Math.max(1, prefix.length) && kind(word) >= KEYWORD &&
    fold(word).startsWith(wanted);
  for (const [run] of source.matchAll(/\S+/g)) {
    if (!fold(run).includes(wanted)) continue;
    let word = "";
    for (const char of `${run} `) {
      if (word && kind(char) !== kind(word)) {
        if (fits(word)) words.push(word);
        word = "";
      }
      word += char;
    }
  }
  return words;
}

/** The candidates, nearest first in the given direction, and then those of other buffers. */
function candidates(e: Editor, start: Position, prefix: string, direction: number): string[] {
  const { buffer, cursor } = e, kind = wordClasses(e.options.get("iskeyword"));
  const ignoreCase = e.has("search") && e.options.get("ignorecase");
  const find = (source: string) => wordsIn(source, prefix, kind, ignoreCase);
  const below = buffer.text.read(cursor, pos(cursor.line + MOST_LINES)).slice(0, MOST_CHARS);
  const above = buffer.text.read(pos(Math.max(0, cursor.line - MOST_LINES)), start).slice(
    -MOST_CHARS,
  );
  // The rest of the word that the cursor is in does not count.
  const rest = [...below.slice(0, 200)].findIndex((char) => kind(char) < KEYWORD);
  const here = [...find(below.slice(prefix ? Math.max(0, rest) : 0)), ...find(above)];
  const others = e.buffers.list().filter((other) => other !== buffer && other.listed)
    .flatMap(({ text }) => find(text.read(pos(0), pos(MOST_LINES)).slice(0, MOST_CHARS)));
  return [...new Set([...direction > 0 ? here : here.reverse(), ...others])].slice(0, MOST_ITEMS);
}

function drawMenu(e: Editor, surface: Surface, { items, start, selected }: Menu): void {
  const cell = cellOnScreen(e.window, start);
  if (!cell || items.length < 2) return;
  const below = surface.height - cell.row - 2, wanted = Math.min(items.length, MENU_ROWS);
  const opensDown = below >= Math.min(wanted, cell.row);
  const height = Math.min(wanted, opensDown ? below : cell.row);
  const first = Math.max(
    0,
    Math.min(selected % items.length - (height >> 1), items.length - height),
  );
  const width = Math.max(...items.map((item) => displayWidth(item))) + 2;
  const left = Math.max(0, Math.min(cell.column - 1, surface.width - width));
  items.slice(first, first + height).forEach((item, index) => {
    const top = (opensDown ? cell.row + 1 : cell.row - height) + index;
    const faces = first + index === selected ? ["menu", "menu.selected"] : ["menu"];
    const row = surface.part({ top, left, width, height: 1 });
    row.clear(...faces);
    row.write(0, 1, item, ...faces);
  });
}

function wordStart({ buffer, cursor, options }: Editor): Position {
  const kind = wordClasses(options.get("iskeyword")), at = new Walker(buffer.text, cursor);
  const run = kind(charAt(buffer.text, before(buffer.text, cursor)));
  while (at.col > 0) {
    const here = at.position;
    at.previous();
    if (run < KEYWORD || kind(at.char) !== run) return here;
  }
  return at.position;
}

function* complete({ e, inserter }: Context, direction: number): Task {
  const start = wordStart(e), prefix = e.buffer.text.read(start, e.cursor);
  const found = candidates(e, start, prefix, direction);
  if (found.length === 0) throw new Failure("There is no word to complete this with");
  const items = direction > 0 ? found : found.reverse(), choices = [...items, prefix];
  const menu: Menu = { items, start, selected: items.length };

  let inserted = menu.selected;

  function choose(index: number): void {
    const old = choices[inserted], fresh = choices[inserted = index];
    const kept = old.startsWith(prefix) && fresh.startsWith(prefix) ? prefix.length : 0;
    inserter.typeMany([...Array(countChars(old.slice(kept))).fill("<BS>"), ...fresh.slice(kept)]);
  }

  /** Goes through the items, and gives the first keys that do something else. */
  function* browse(): Task<Stroke> {
    const hide = e.screen.addOverlay({ draw: (surface) => drawMenu(e, surface, menu) });
    try {
      for (let key = direction > 0 ? "<C-n>" : "<C-p>";;) {
        menu.selected = (menu.selected + STEPS[key] + choices.length) % choices.length;
        if (!ARROWS.includes(key)) choose(menu.selected);
        const stroke = yield* e.keys.stroke(e.mode);
        [key] = stroke.keys;
        if (!Object.hasOwn(STEPS, key) || ARROWS.includes(key) && items.length < 2) return stroke;
      }
    } finally {
      hide();
    }
  }

  const stroke = yield* browse();
  const [key] = stroke.keys;
  if (key === "<C-e>") choose(items.length);
  else if (key === "<C-y>" || key === "<CR>" && inserted !== menu.selected) choose(menu.selected);
  else yield* stroke.run();
}

export function completionCommands(context: Context): CommandTable {
  const command = (keys: string[], which: string, direction: number) => ({
    doc: `Complete the word with the ${which} one that fits. Ctrl-Y accepts; Ctrl-E takes it back.`,
    keys,
    modes: "insert",
    run: () => complete(context, direction),
  });
  return {
    "complete-next": command(["<C-n>", "<C-x><C-n>"], "next", 1),
    "complete-previous": command(["<C-p>", "<C-x><C-p>"], "previous", -1),
  };
}
