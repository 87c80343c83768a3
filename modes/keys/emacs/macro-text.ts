// A keyboard macro as text to edit: a command's keys to a line, in Emacs's notation.
import { type Editor, isPrintable, type Key } from "../../../core/mod.ts";
import { describeKeys, readKeys } from "./notation.ts";
import { withoutPastes } from "./playing.ts";

const HEADING = ";; C-c C-c keeps this macro; C-c C-k leaves it as it was.\n\n";
const COMMENT_COLUMN = 24;

/** Typed characters as words, where that cannot be taken for something else. */
function describeTyping(keys: readonly Key[]): string {
  const isPlain = (word: string) =>
    !/^( |[CMS]-|<|;;)/.test(word) && readKeys(word).join("") === word;
  return keys.join("").match(/ |[^ ]+/g)!
    .map((word) => isPlain(word) ? word : describeKeys([...word])).join(" ");
}

function macroText(e: Editor, macro: readonly Key[]): string {
  const keys = withoutPastes(macro), lines: string[] = [];
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    const lookup = () => e.keys.lookup("emacs", keys.slice(start, end));
    if (isPrintable(keys[start])) {
      while (end < keys.length && isPrintable(keys[end])) end++;
      lines.push(describeTyping(keys.slice(start, end)));
      continue;
    }
    while (end < keys.length && lookup().isPrefix) end++;
    const written = describeKeys(keys.slice(start, end)), run = lookup().binding?.run;
    const name = typeof run === "string" && run.replace(/^emacs\./, "");
    lines.push(name ? `${written.padEnd(COMMENT_COLUMN - 1)} ;; ${name}` : written);
  }
  return `${HEADING}${lines.join("\n")}\n`;
}

/** Opens a macro in a buffer of its own, and calls `keep` if the user is content with the result. */
export function editMacro(e: Editor, macro: readonly Key[], keep: (macro: Key[]) => void): void {
  const origin = e.buffer, text = macroText(e, macro);
  const buffer = e.buffers.create({ name: "*Edit Macro*", text, scratch: true });
  function leave(): void {
    if (e.buffers.list().includes(origin)) e.window.show(origin);
    e.buffers.close(buffer);
  }
  function finish(): void {
    keep(readKeys(buffer.text.toString().replace(/(^|\s);;.*/g, "")));
    leave();
    e.message("The macro has been changed");
  }
  e.keys.bind("emacs", "<C-c><C-c>", finish, { buffer, doc: "Keep the edited macro." });
  e.keys.bind("emacs", "<C-c><C-k>", leave, { buffer, doc: "Leave the macro as it was." });
  buffer.listed = true;
  e.window.show(buffer);
}
