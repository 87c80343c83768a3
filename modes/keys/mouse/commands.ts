// Clicks, selections, the wheel, and dragging the lines between windows.
import {
  type Dispose,
  type Editor,
  pos,
  type Position,
  previousChar,
  type Selection,
  type Window,
} from "../../../core/mod.ts";
import { mainCursor, toggleCursor } from "../../editing/cursors/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { onChar } from "../../text/mod.ts";
import { type Cell, type Hit, hitAt, positionAt, wordAt } from "./hit.ts";

/** Milliseconds within which another click on the same cell makes a double click. */
const DOUBLE_CLICK = 500;
const WHEEL_ROWS = 3;
const UNUSED = ["Middle", "Right"]
  .flatMap((button) => ["Mouse", "Drag", "Release"].map((action) => `<${button}${action}>`))
  .concat("<ScrollWheelLeft>", "<ScrollWheelRight>");

/** The start of the character before a position. */
function before({ buffer }: Window, { line, col }: Position): Position {
  const start = Math.max(0, col - 64), text = buffer.text.lineSlice(line, start, col);
  return pos(line, start + previousChar(text, text.length));
}

export function defineCommands(e: Editor): void {
  /** Where the button went down, until it comes up. */
  let press: Hit & { readonly anchor: Position } | undefined;
  let lastClick: Cell & { readonly count: number } | undefined;
  let forgetClick: Dispose | undefined;

  /** Whether selections are vi's, with a mode of their own. */
  const isVi = () => e.mode !== "emacs" && !!e.modes.find("visual");

  /** In normal mode the cursor cannot rest after a line's last character. */
  function settle(window: Window): void {
    const { cursor, buffer } = window;
    const isPastEnd = cursor.col > 0 && cursor.col === buffer.text.lineLength(cursor.line);
    if (e.mode === "normal" && isPastEnd) window.cursor = before(window, cursor);
  }

  function select(anchor: Position, cursor: Position, kind: Selection["kind"]): void {
    const inclusive = isVi();
    if (inclusive && e.mode !== "normal" && e.mode !== "visual") e.keys.run("<Esc>");
    e.window.selection = { anchor, kind, inclusive };
    e.cursor = cursor;
    if (inclusive) e.mode = "visual";
  }

  function countClick(cell: Cell): number {
    const again = lastClick?.row === cell.row && lastClick.column === cell.column;
    lastClick = { ...cell, count: again ? lastClick!.count % 3 + 1 : 1 };
    forgetClick?.();
    forgetClick = e.after(DOUBLE_CLICK, () => lastClick = undefined);
    return lastClick.count;
  }

  function click(cell: Cell): void {
    const hit = hitAt(e.windows.list(), cell);
    press = hit && { ...hit, anchor: positionAt(hit.window, cell) };
    if (!press || press.part === "right") return;
    const { window, part, anchor } = press;
    if (e.mode === "visual") e.keys.run("<Esc>");
    e.window.selection = undefined;
    e.windows.focus(window);
    if (part !== "text") return;
    if (window.hasOtherCursors) window.setCursors([mainCursor(window)]);
    window.cursor = anchor;
    settle(window);
    const count = countClick(cell), { text } = window.buffer;
    if (count === 2) {
      const [from, to] = wordAt(text, anchor);
      select(from, isVi() ? before(window, to) : to, "char");
    } else if (count === 3 && isVi()) select(anchor, anchor, "line");
    else if (count === 3) {
      select(pos(anchor.line), pos(anchor.line, text.lineLength(anchor.line)), "char");
    }
  }

  function addCursor(cell: Cell): void {
    const hit = hitAt(e.windows.list(), cell);
    if (hit?.window !== e.window || hit.part !== "text") return click(cell);
    if (e.mode === "visual") e.keys.run("<Esc>");
    const { window } = hit, at = positionAt(window, cell);
    press = lastClick = undefined;
    toggleCursor(window, e.mode === "normal" ? onChar(window.buffer.text, at) : at);
  }

  function drag(cell: Cell): void {
    if (!press || !e.windows.list().includes(press.window)) return;
    const { window, part, anchor } = press, { top, left } = window.area;
    lastClick = undefined;
    if (part === "right") e.windows.resize(window, { width: cell.column - left });
    else if (part === "bottom") e.windows.resize(window, { height: cell.row + 1 - top });
    else if (window === e.window) {
      const { selection } = window;
      select(selection?.anchor ?? anchor, positionAt(window, cell), selection?.kind ?? "char");
    }
  }

  const wheel = (rows: number) => (cell: Cell): void => {
    const window = hitAt(e.windows.list(), cell)?.window ?? e.window;
    window.scroll(rows);
    settle(window);
  };

  function define(name: string, keys: string[], doc: string, run: (cell: Cell) => unknown): void {
    e.commands.define(`mouse.${name}`, {
      doc,
      run() {
        const cell = e.keys.last.mouse, isPrompting = e.has("prompt") && e.prompt.current;
        if (cell && !isPrompting && e.options.get("mouse")) run(cell);
      },
    });
    // Only a click ends a command that waits for a key.
    for (const key of keys) {
      e.keys.bind("*", key, `mouse.${name}`, { always: !name.endsWith("click") });
    }
  }

  define(
    "click",
    ["<LeftMouse>"],
    "Put the cursor at the pointer. A double click selects a word, and a triple click a line.",
    click,
  );
  define("alt-click", ["<M-LeftMouse>"], "Add a cursor, or take away the one there.", addCursor);
  define("drag", ["<LeftDrag>"], "Select text, or move a status line or a divider.", drag);
  define("release", ["<LeftRelease>"], "End a drag.", () => press = undefined);
  define("up", ["<ScrollWheelUp>"], "Scroll up the window under the pointer.", wheel(-WHEEL_ROWS));
  define(
    "down",
    ["<ScrollWheelDown>"],
    "Scroll down the window under the pointer.",
    wheel(WHEEL_ROWS),
  );
  define("ignore", UNUSED, "Do nothing.", () => {});
}
