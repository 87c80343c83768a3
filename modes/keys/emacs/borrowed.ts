// Emacs's keys for what other plugins do.
import {
  type Editor,
  nextChar,
  previousChar,
  type Task,
  Text,
  withMeta,
} from "../../../core/mod.ts";
import type { Override } from "../keymap/mod.ts";
import type { PromptLine } from "../../editing/prompt/mod.ts";
import type { CommandTable, EmacsCommand, Session } from "./session.ts";

/** Each command, given the argument as its count, under Emacs's name for it. */
const ALIASES: [name: string, keys: string[], command: string, doc: string][] = [
  ["split-window-below", ["<C-x>2"], "window.split-below", "Open a second window below."],
  ["split-window-right", ["<C-x>3"], "window.split-right", "Open a second window to the right."],
  ["delete-window", ["<C-x>0"], "window.close", "Close this window."],
  ["delete-other-windows", ["<C-x>1"], "window.only", "Close all other windows."],
  ["balance-windows", ["<C-x>+"], "window.equalize", "Make all windows the same size."],
  ["enlarge-window", ["<C-x>^"], "window.taller", "Make this window taller."],
  ["enlarge-window-horizontally", ["<C-x>}"], "window.wider", "Make this window wider."],
  ["shrink-window-horizontally", ["<C-x>{"], "window.narrower", "Make this window narrower."],
  ["comment-line", ["<M-;>"], "comment.toggle", "Comment or uncomment this line or the region."],
  ["list-buffers", ["<C-x><C-b>"], "picker.buffers", "Pick a buffer from a list."],
  ["project-find-file", ["<C-x>pf"], "picker.files", "Pick a file of the project."],
  ["dired", ["<C-x>d"], "browser.open", "Browse this file's folder."],
];

export const BORROWED: CommandTable = {
  ...Object.fromEntries(
    ALIASES.map((
      [name, keys, command, doc],
    ): [string, EmacsCommand] => [name, {
      doc,
      keys,
      run: (s) => s.e.commands.call(command, { args: s.argument && [s.count] }),
    }]),
  ),
  "other-window": {
    doc: "Go to the next window.",
    keys: ["<C-x>o"],
    run({ e, count }) {
      const windows = e.windows.list();
      e.windows.focus(windows.at((windows.indexOf(e.window) + count) % windows.length)!);
    },
  },
};

export const COMPLETION_KEYS = {
  "<M-n>": "completion.next",
  "<M-Tab>": "completion.ask",
};

const PROMPT_KEYS = {
  "<C-a>": "prompt.start",
  "<C-b>": "prompt.left",
  "<C-f>": "prompt.right",
  "<C-g>": "prompt.cancel",
  "<C-r>": "prompt.older-match",
  "<C-s>": "prompt.newer-match",
  "<M-p>": "prompt.older",
  "<M-n>": "prompt.newer",
};

const PAGER_KEYS = {
  "<C-v>": "pager.page-down",
  "<M-v>": "pager.page-up",
  "<C-n>": "pager.down",
  "<C-p>": "pager.up",
  "<C-g>": "pager.close",
};

const wordStart = ({ text, cursor }: PromptLine): number =>
  text.slice(0, cursor).search(/[\p{L}\p{N}]*[^\p{L}\p{N}]*$/u);
const wordEnd = ({ text, cursor }: PromptLine): number =>
  cursor + /^[^\p{L}\p{N}]*[\p{L}\p{N}]*/u.exec(text.slice(cursor))![0].length;

type LineEdit = (line: PromptLine, s: Session) => unknown;

function killTo(end: (line: PromptLine) => number): LineEdit {
  return (line, s) => {
    const [from, to] = [line.cursor, end(line)].sort((a, b) => a - b);
    if (from < to) s.kills.add(Text.of(line.text.slice(from, to)));
    line.replace(from, to, "");
  };
}

const PROMPT_EDITS: [name: string, key: string, doc: string, edit: LineEdit][] = [
  ["forward-word", "<M-f>", "Move over a word", (line) => line.cursor = wordEnd(line)],
  ["backward-word", "<M-b>", "Move back a word", (line) => line.cursor = wordStart(line)],
  ["kill-word", "<M-d>", "Kill the next word", killTo(wordEnd)],
  ["backward-kill-word", "<M-BS>", "Kill the previous word", killTo(wordStart)],
  ["kill-line", "<C-k>", "Kill the rest of the line", killTo(({ text }) => text.length)],
  ["delete-char", "<C-d>", "Delete the next character", (line) => {
    line.replace(line.cursor, nextChar(line.text, line.cursor), "");
  }],
  ["delete-backward-char", "<BS>", "Delete the previous character", (line) => {
    line.replace(previousChar(line.text, line.cursor), line.cursor, "");
  }],
  ["yank", "<C-y>", "Insert the latest kill", (line, s) => {
    line.replace(line.cursor, line.cursor, s.kills.rotate(0).toString().replace(/\n$/, ""));
  }],
];

/** With Viper, Esc stays vi's way out of a prompt. */
function* escapeInPrompt(e: Editor): Task<unknown> {
  if (e.options.get("keymap") === "viper") return yield* e.commands.call("prompt.escape");
  const key = yield { literal: true };
  if (key === "<Esc>" || key === "<C-g>") e.prompt.current?.cancel();
  else e.keys.feed([withMeta(key)]);
}

/** Gives prompts and the pager Emacs's keys. */
export function editPrompts(e: Editor, s: Session, override: Override): void {
  for (const [key, command] of Object.entries(PROMPT_KEYS)) override("prompt", key, command);
  for (const [key, command] of Object.entries(PAGER_KEYS)) override("pager", key, command);
  for (const [name, key, doc, edit] of PROMPT_EDITS) {
    e.commands.define(`emacs.prompt-${name}`, {
      doc: `${doc} in the prompt.`,
      run: () => e.prompt.current && edit(e.prompt.current, s),
    });
    override("prompt", key, `emacs.prompt-${name}`);
  }
  e.commands.define("emacs.prompt-meta-prefix", {
    doc: "Take the next key as if Meta were held; twice, or with Viper, leave the prompt.",
    run: () => escapeInPrompt(e),
  });
  override("prompt", "<Esc>", "emacs.prompt-meta-prefix");
}
