import type { Line, Menu } from "./line.ts";

/** The open menu, or else a new one with nothing selected. */
export function menuFor(line: Line): Menu | undefined {
  if (line.menu) return line.menu;
  const found = line.question.complete?.(line.before);
  return found && { ...found, typed: line.before.slice(found.from), selected: -1 };
}

/** Puts the next (1) or previous (-1) item in the line. The typed word has a turn too. */
export function cycle(line: Line, menu: Menu, step: -1 | 1): void {
  const turns = menu.items.length + 1;
  const selected = (menu.selected + 1 + step + turns) % turns - 1;
  line.replace(menu.from, line.cursor, menu.items[selected] ?? menu.typed);
  // With one item the menu closes, so that the next Tab goes on from it, as into a folder.
  if (menu.items.length > 1) line.menu = { ...menu, selected };
}

/** Lengthens the word as far as all items agree. */
export function completeCommon(line: Line, { from, items, typed }: Menu): void {
  const common = [...items[0] ?? ""];
  for (const item of items) while (!item.startsWith(common.join(""))) common.pop();
  const word = common.join("");
  if (word.length > typed.length) line.replace(from, line.cursor, word);
}

/** Does what `wildmode` has for this Tab. A single item is always taken. */
export function completeByMode(line: Line, menu: Menu, wildmode: string): void {
  const { tabs } = line, stages = wildmode.split(","), stage = stages[tabs] ?? stages.at(-1);
  const has = (word: string) => stage.split(":").includes(word);
  if (menu.items.length < 2) return cycle(line, menu, 1);
  if (has("longest")) completeCommon(line, menu);
  if (has("longest") || has("noselect") || has("list") && !has("full")) {
    if (stage !== "longest") line.menu = menuFor(line);
  } else if (has("full")) cycle(line, menu, 1);
  else line.replace(menu.from, line.cursor, menu.items[0]);
  line.tabs = tabs + 1;
}
