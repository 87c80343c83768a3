// The pager's commands and their keys.
import type { Editor, Key } from "../../../core/mod.ts";

interface Pager {
  pageSize(): number;
  /** Says whether that moved anything. */
  scroll(by: number): boolean;
  close(): void;
}

interface Move {
  readonly keys: readonly Key[];
  readonly doc: string;
  /** How many rows it scrolls, given those of a page. */
  by(page: number): number;
  /** On the last page, it closes the pager. */
  readonly closes?: boolean;
}

const MOVES: Record<string, Move> = {
  "page-down": {
    keys: [" ", "f", "<C-f>", "<PageDown>"],
    doc: "Show the next page of output, or close it after the last.",
    by: (page) => page,
    closes: true,
  },
  "page-up": {
    keys: ["b", "<C-b>", "<PageUp>"],
    doc: "Show the previous page of output.",
    by: (page) => -page,
  },
  "half-down": { keys: ["d"], doc: "Scroll the output down half a page.", by: (page) => page >> 1 },
  "half-up": { keys: ["u"], doc: "Scroll the output up half a page.", by: (page) => -(page >> 1) },
  enter: {
    keys: ["<CR>"],
    doc: "Show one more line of output, or close it after the last.",
    by: () => 1,
    closes: true,
  },
  down: {
    keys: ["j", "<Down>", "<ScrollWheelDown>"],
    doc: "Scroll the output down a line.",
    by: () => 1,
  },
  up: { keys: ["k", "<Up>", "<ScrollWheelUp>"], doc: "Scroll the output up a line.", by: () => -1 },
  first: { keys: ["g", "<Home>"], doc: "Show the start of the output.", by: () => -Infinity },
  last: { keys: ["G", "<End>"], doc: "Show the end of the output.", by: () => Infinity },
};

export function defineKeys(e: Editor, { pageSize, scroll, close }: Pager): void {
  e.modes.define("pager", { doc: "The keys that page through long output." });
  for (const [name, { keys, doc, by, closes }] of Object.entries(MOVES)) {
    e.commands.define(`pager.${name}`, {
      doc,
      run() {
        if (!scroll(by(pageSize())) && closes) close();
      },
    });
    for (const key of keys) e.keys.bind("pager", [key], `pager.${name}`);
  }
  e.commands.define("pager.close", { doc: "Close the output.", run: close });
  for (const key of ["q", "<Esc>"]) e.keys.bind("pager", key, "pager.close");
}
