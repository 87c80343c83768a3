// The prompt lies over the bottom of the screen, so that a long one scrolls no window.
import { charStart, displayWidth, type Surface } from "../../../core/mod.ts";
import { wrap } from "../../text/mod.ts";
import type { Line, Menu } from "./line.ts";

interface Picture {
  readonly rows: readonly string[];
  readonly cursor: { readonly row: number; readonly column: number };
}

const MENU_ROWS = 12;

/** The rows of a prompt: all of them, or as many around the cursor as the screen has. */
export function picture(line: Line, width: number, height: number): Picture {
  const show = (text: string) => text.replaceAll("\t", "^I");
  // Text that cannot be in view is not measured: a paste can be megabytes long.
  const cells = width * height, { text, cursor } = line;
  const skipped = charStart(text, Math.max(0, Math.floor(cursor / cells) - 1) * cells);
  const heading = line.label.split("\n");
  const before = show(heading.pop() + text.slice(skipped, cursor));
  const after = show(line.placeholder + text.slice(cursor, cursor + cells)) || " ";
  const above = heading.flatMap((each) => wrap(each, width));
  const rows = [...above, ...wrap(before + after, width)];
  let row = above.length, offset = before.length;
  while (row < rows.length - 1 && offset >= rows[row].length) offset -= rows[row++].length;
  const first = Math.max(0, row + 1 - height);
  return {
    rows: rows.slice(first, first + height),
    cursor: { row: row - first, column: displayWidth(rows[row].slice(0, offset)) },
  };
}

/** Draws a menu at the bottom of a surface, as near to a column as it fits. */
export function drawMenu(
  surface: Surface,
  { items, selected }: Pick<Menu, "items" | "selected">,
  column: number,
): void {
  const height = Math.min(items.length, MENU_ROWS, surface.height);
  if (height === 0) return;
  const first = Math.max(0, Math.min(selected - (height >> 1), items.length - height));
  const shown = items.slice(first, first + height);
  const count = items.length > height ? ` ${selected + 1}/${items.length} ` : "";
  const widest = Math.max(...shown.map((item) => displayWidth(item)));
  const width = Math.min(surface.width, widest + 2 + count.length);
  const left = Math.max(0, Math.min(column - 1, surface.width - width));
  const box = surface.part({ top: surface.height - height, left, width, height });
  box.clear("menu");
  shown.forEach((item, row) => box.write(row, 1, item, "menu"));
  box.write(height - 1, width - count.length, count, "menu");
  box.paint(selected - first, 0, width, "menu.selected");
}

export function drawPrompt(screen: Surface, line: Line): void {
  const { width, height } = screen, { rows, cursor } = picture(line, width, height);
  const top = height - rows.length;
  const surface = screen.part({ top, left: 0, width, height: rows.length });
  surface.clear("prompt");
  rows.forEach((text, row) => surface.write(row, 0, text, "prompt"));
  surface.setCursor(cursor.row, cursor.column);
  if (!line.menu) return;
  const { items, selected, from, typed } = line.menu;
  // The folder that all items are in is on the line already.
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const cut = items.every((item) => item.startsWith(folder)) ? folder.length : 0;
  const names = items.map((item) => item.slice(cut));
  const column = cursor.column - displayWidth(line.before.slice(from + cut));
  drawMenu(
    screen.part({ top: 0, left: 0, width, height: top }),
    { items: names, selected },
    column,
  );
}
