// Plays keys, written as Emacs writes them, on an editor with Emacs's keys and without vi.
import { formatKeys, parseKeys, pos } from "../../../../core/mod.ts";
import { launch, type Setup } from "../../../support/editor.ts";

export interface Case {
  /** The text, with ‸ at point. */
  readonly text: string;
  readonly keys: string;
}

export interface Answer {
  readonly text: string;
  /** Whether a command failed, which ended the keys. */
  readonly failed: boolean;
}

const NAMES: Record<string, string> = {
  RET: "CR",
  DEL: "BS",
  SPC: "Space",
  ESC: "Esc",
  TAB: "Tab",
};

/** `"C-x h"` in Vim's notation. */
export function kbd(keys: string): string {
  return keys.split(" ").map((word) => {
    const [, modifiers, base] = /^((?:[CM]-)*)(.+)$/.exec(word)!;
    const name = NAMES[base] ?? /^<(\w+)>$/.exec(base)?.[1];
    if (!modifiers && !name) return formatKeys([...base]);
    return `<${modifiers}${name ?? (base === "<" ? "lt" : base)}>`;
  }).join("");
}

export function launchEmacs(marked: string, setup: Setup = {}) {
  const editor = launch({ text: marked.replace("‸", ""), ...setup }), { e } = editor;
  const before = marked.split("‸")[0].split("\n");
  e.options.set("keymap", "emacs");
  e.plugins.unload("vi");
  if (!marked.includes("‸")) return editor;
  if (marked.endsWith("\n‸")) editor.type("<C-u><M->>");
  else e.cursor = pos(before.length - 1, before.at(-1)!.length);
  return editor;
}

export function play({ text, keys }: Case): Answer {
  const { e, type, core } = launchEmacs(text, { size: [400, 100] });
  // Its guess at a file's indentation is no part of Emacs.
  if (e.options.find("expandtab")) e.options.set("expandtab", false);
  const errors = core.errorCount, failed = () => core.errorCount > errors;
  for (const key of parseKeys(kbd(keys))) if (!failed()) type(formatKeys([key]));
  const answer = { failed: failed() };
  // Only typing shows on which side of the last line break point is, and whether there is one.
  e.keys.cancel();
  type("<C-q>‸<C-u><M->><C-q>¶");
  return { text: e.buffer.text.toString().replace(/¶\n$/, ""), ...answer };
}
