// The keys of the prompt.
import {
  type Call,
  charOfKey,
  type Editor,
  type Key,
  nextChar,
  previousChar,
  type Task,
} from "../../../core/mod.ts";
import { completeByMode, completeCommon, cycle, menuFor } from "./completion.ts";
import { recall } from "./history.ts";
import { oneLine, readDigraph, readLiteral, readRegister } from "./insertions.ts";
import type { Line } from "./line.ts";

interface LineCommand {
  readonly keys: readonly Key[];
  readonly doc: string;
  run(line: Line, e: Editor, call: Call): unknown;
}

/** Where the run of characters that `pattern` matches, and that ends at `end`, starts. */
function runStart(text: string, end: number, pattern: RegExp): number {
  while (end > 0 && pattern.test(text.slice(previousChar(text, end), end))) {
    end = previousChar(text, end);
  }
  return end;
}

function deleteWord(line: Line): void {
  const { text, cursor } = line, end = runStart(text, cursor, /^\s/);
  const wordStart = runStart(text, end, /^[\p{L}\p{N}_]/u);
  const start = wordStart < end ? wordStart : runStart(text, end, /^[^\p{L}\p{N}_\s]/u);
  line.replace(start, cursor, "");
}

function backspace(line: Line): void {
  if (line.text === "") line.cancel();
  else line.replace(previousChar(line.text, line.cursor), line.cursor, "");
}

function* insertFrom(line: Line, placeholder: string, read: Task<string | undefined>): Task {
  line.placeholder = placeholder;
  try {
    line.insert((yield* read) ?? "");
  } finally {
    line.placeholder = "";
  }
}

function complete(line: Line, e: Editor, step: -1 | 1): void {
  const { key, typed } = e.keys.last;
  // As in Vim, a tab in a macro or a map is text.
  const menu = typed || key !== "<Tab>" ? menuFor(line) : undefined;
  if (menu && step > 0) completeByMode(line, menu, e.options.get("wildmode"));
  else if (menu) cycle(line, menu, step);
  else if (key === "<Tab>") line.insert("\t");
}

const browse = (step: -1 | 1, byPrefix: boolean) => (line: Line, e: Editor): void => {
  const { history } = line.question;
  if (line.menu) cycle(line, line.menu, step);
  else if (history !== undefined) recall(line, e.prompt.history(history), step, byPrefix);
};

export const COMMANDS: Record<string, LineCommand> = {
  insert: {
    keys: [],
    doc: "Type the key into the prompt, or the text that is given.",
    run(line, _, { keys, args: [text] }) {
      if (typeof text === "string") line.insert(oneLine(text));
      else if (keys.length === 1) line.insert(charOfKey(keys[0]) ?? "");
    },
  },
  submit: { keys: ["<CR>", "<C-j>"], doc: "Accept the answer.", run: (line) => line.submit() },
  cancel: { keys: [], doc: "Leave the prompt without an answer.", run: (line) => line.cancel() },
  escape: {
    keys: ["<Esc>"],
    doc:
      "Leave the prompt without an answer. From a macro or a map, accept the answer, as vi does.",
    run: (line, e) => e.keys.last.typed ? line.cancel() : line.submit(),
  },
  left: {
    keys: ["<Left>"],
    doc: "Move back a character in the prompt.",
    run: (line) => line.cursor = previousChar(line.text, line.cursor),
  },
  right: {
    keys: ["<Right>"],
    doc: "Move forward a character in the prompt.",
    run: (line) => line.cursor = nextChar(line.text, line.cursor),
  },
  "word-left": {
    keys: ["<S-Left>", "<C-Left>"],
    doc: "Move back to the start of a word in the prompt.",
    run: (line) =>
      line.cursor = runStart(line.text, runStart(line.text, line.cursor, /^ /), /^[^ ]/),
  },
  "word-right": {
    keys: ["<S-Right>", "<C-Right>"],
    doc: "Move forward to the end of a word in the prompt.",
    run: (line) => line.cursor += /^ *[^ ]*/.exec(line.text.slice(line.cursor))![0].length,
  },
  start: {
    keys: ["<Home>", "<C-b>"],
    doc: "Move to the start of the prompt.",
    run: (line) => line.cursor = 0,
  },
  end: {
    keys: ["<End>", "<C-e>"],
    doc: "Move to the end of the prompt.",
    run: (line) => line.cursor = line.text.length,
  },
  backspace: {
    keys: ["<BS>", "<C-h>"],
    doc: "Delete the character before the cursor, or leave an empty prompt.",
    run: backspace,
  },
  delete: {
    keys: ["<Del>"],
    doc: "Delete the character under the cursor, or at the end of the prompt the one before it.",
    run(line) {
      if (line.cursor === line.text.length) backspace(line);
      else line.replace(line.cursor, nextChar(line.text, line.cursor), "");
    },
  },
  "delete-word": { keys: ["<C-w>"], doc: "Delete the word before the cursor.", run: deleteWord },
  "delete-to-start": {
    keys: ["<C-u>"],
    doc: "Delete all that is before the cursor in the prompt.",
    run: (line) => line.replace(0, line.cursor, ""),
  },
  "delete-to-end": {
    keys: [],
    doc: "Delete all that is after the cursor in the prompt.",
    run: (line) => line.replace(line.cursor, line.text.length, ""),
  },
  literal: {
    keys: ["<C-v>", "<C-q>"],
    doc: "Type the next key as it is, or a character by its code: 065, x41, u0041.",
    run: (line, e) => insertFrom(line, "^", readLiteral(e)),
  },
  digraph: {
    keys: ["<C-k>"],
    doc: "Type the character that the next two name: e: is ë.",
    run: (line, e) => insertFrom(line, "?", readDigraph(e)),
  },
  register: {
    keys: ["<C-r>"],
    doc:
      "Type a register; or from the buffer's cursor, with Ctrl-W the word, with Ctrl-A the WORD, " +
      "with Ctrl-F the file name and with Ctrl-L the line.",
    run: (line, e) => insertFrom(line, '"', readRegister(e)),
  },
  paste: {
    keys: ["<Paste>"],
    doc: "Put pasted text in the prompt. Its line breaks accept nothing.",
    run: (line, e) => line.insert(oneLine(e.keys.last.text ?? "")),
  },
  "older-match": {
    keys: ["<Up>"],
    doc: "Recall an older answer that starts with what is typed, or go up the menu.",
    run: browse(-1, true),
  },
  "newer-match": {
    keys: ["<Down>"],
    doc: "Recall a newer answer that starts with what is typed, or go down the menu.",
    run: browse(1, true),
  },
  older: {
    keys: ["<C-p>", "<S-Up>", "<PageUp>"],
    doc: "Recall the previous answer, or go up the menu.",
    run: browse(-1, false),
  },
  newer: {
    keys: ["<C-n>", "<S-Down>", "<PageDown>"],
    doc: "Recall the next answer, or go down the menu.",
    run: browse(1, false),
  },
  complete: {
    keys: ["<Tab>"],
    doc: "Complete the word before the cursor, or take the next completion.",
    run: (line, e) => complete(line, e, 1),
  },
  "complete-back": {
    keys: ["<S-Tab>"],
    doc: "Take the previous completion.",
    run: (line, e) => complete(line, e, -1),
  },
  "complete-common": {
    keys: ["<C-l>"],
    doc: "Complete the word as far as all completions agree.",
    run(line) {
      const menu = menuFor(line);
      if (menu) completeCommon(line, menu);
    },
  },
  "show-completions": {
    keys: ["<C-d>"],
    doc: "Show the completions without taking one.",
    run: (line) => line.menu = menuFor(line),
  },
  "close-menu": {
    keys: ["<C-y>"],
    doc: "Keep the completion and close the menu.",
    run: (line) => line.menu = undefined,
  },
};
