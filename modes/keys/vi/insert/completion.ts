// The menu of Ctrl-N, Ctrl-P and Ctrl-X.
import {
  displayWidth,
  type Editor,
  Failure,
  isPrintable,
  type Key,
  type Position,
  type Stroke,
  type Surface,
  type Task,
} from "../../../../core/mod.ts";
import { countChars } from "../../../text/mod.ts";
import type { CommandTable, Context } from "../context.ts";
import { files, lines, type Source, words } from "./completion-sources.ts";
import { cellOnScreen } from "./showmatch.ts";

interface Menu {
  readonly items: readonly string[];
  readonly start: Position;
  /** An index into `items`; their length stands for what was typed. */
  selected: number;
}

const MENU_ROWS = 10;
const STEPS: Record<Key, number> = { "<C-n>": 1, "<Down>": 1, "<C-p>": -1, "<Up>": -1 };
/** These go through the menu without changing the text, until Return or Ctrl-Y. */
const ARROWS = ["<Down>", "<Up>"];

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

function* complete(
  context: Context,
  source: Source,
  direction: number,
  start = source.start(context.e),
): Task {
  const { e, inserter } = context, prefix = e.buffer.text.read(start, e.cursor);
  const found = source.find(e, start, prefix, direction);
  if (found.length === 0) throw new Failure(`There is no ${source.noun} to complete this with`);
  const onward = direction > 0 ? "<C-n>" : "<C-p>";
  const items = direction > 0 ? found : found.reverse(), choices = [...items, prefix];
  const menu: Menu = { items, start, selected: items.length };

  let inserted = menu.selected;

  function choose(index: number): void {
    const old = choices[inserted], fresh = choices[inserted = index];
    const kept = old.startsWith(prefix) && fresh.startsWith(prefix) ? prefix.length : 0;
    const added = [...fresh.slice(kept)].map((char) => isPrintable(char) ? char : { text: char });
    inserter.typeMany([...Array(countChars(old.slice(kept))).fill("<BS>"), ...added]);
  }

  /** Goes through the items, and gives the first keys that do something else. */
  function* browse(): Task<Stroke> {
    const hide = e.screen.addOverlay({ draw: (surface) => drawMenu(e, surface, menu) });
    try {
      for (let key = onward;;) {
        menu.selected = (menu.selected + STEPS[key] + choices.length) % choices.length;
        if (!ARROWS.includes(key)) choose(menu.selected);
        const stroke = yield* e.keys.stroke(e.mode);
        key = stroke.keys[0] === source.again ? onward : stroke.keys[0];
        if (!Object.hasOwn(STEPS, key) || ARROWS.includes(key) && items.length < 2) return stroke;
      }
    } finally {
      hide();
    }
  }

  const stroke = yield* browse();
  const [key, second] = stroke.keys, { sequel, again } = source;
  const asksAgain = key === "<C-x>" && (again ? [again] : ["<C-n>", "<C-p>"]).includes(second);
  if (asksAgain && sequel && inserted < items.length) {
    if (sequel.onNewLine) inserter.typeMany(["<CR>"]);
    const from = sequel.onNewLine ? e.cursor : start;
    yield* complete(context, { ...source, find: sequel.find }, STEPS[second] ?? direction, from);
  } else if (key === "<C-e>") choose(items.length);
  else if (key === "<C-y>" || key === "<CR>" && inserted !== menu.selected) choose(menu.selected);
  else yield* stroke.run();
}

export function completionCommands(context: Context): CommandTable {
  const command = (keys: string[], which: string, direction: number, source = words) => ({
    doc:
      `Complete the ${source.noun} with the ${which} one that fits. Ctrl-Y accepts; Ctrl-E takes it back.`,
    keys,
    modes: "insert",
    run: () => complete(context, source, direction),
  });
  return {
    "complete-next": command(["<C-n>", "<C-x><C-n>"], "next", 1),
    "complete-previous": command(["<C-p>", "<C-x><C-p>"], "previous", -1),
    "complete-line": command(["<C-x><C-l>"], "previous", -1, lines),
    "complete-file": command(["<C-x><C-f>"], "next", 1, files),
  };
}
