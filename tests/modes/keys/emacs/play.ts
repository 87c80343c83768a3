// Plays keys, written as Emacs writes them, on an editor with Emacs's keys and without vi.
import { formatKeys, parseKeys, pos } from "../../../../core/mod.ts";
import { launch, type Setup } from "../../../support/editor.ts";

export interface Case {
  /** The text, with ‸ at point. */
  readonly text: string;
  readonly keys: string;
  /** A file type, or `"viper"` for Viper's vi state. The default is plain text. */
  readonly mode?: string;
  /** The keys of the last keyboard macro. */
  readonly macro?: string;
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
    const [, modifiers, base] = /^((?:[CMS]-)*)(.+)$/.exec(word)!;
    const name = NAMES[base] ?? /^<(\w+)>$/.exec(base)?.[1];
    if (!modifiers && !name) return formatKeys([...base]);
    return `<${modifiers}${name ?? (base === "<" ? "lt" : base)}>`;
  }).join("");
}

export function launchEmacs(marked: string, setup: Setup = {}, keepsVi = false) {
  const editor = launch({ text: marked.replace("‸", ""), ...setup }), { e } = editor;
  const before = marked.split("‸")[0].split("\n");
  e.options.set("keymap", "emacs");
  if (!keepsVi) e.plugins.unload("vi");
  if (!marked.includes("‸")) return editor;
  if (marked.endsWith("\n‸")) editor.type("<C-u><M->>");
  else e.cursor = pos(before.length - 1, before.at(-1)!.length);
  return editor;
}

function launchCase({ text, mode, macro }: Case) {
  const editor = launchEmacs(text, { size: [400, 100] }, !!mode), { e } = editor;
  if (mode === "viper") e.ex("set keymap=viper | set viperkeys");
  else if (mode) e.ex(`set filetype=${mode} expandtab shiftwidth=${mode === "python" ? 4 : 2}`);
  if (macro) e.emacs.macro = parseKeys(kbd(macro));
  return editor;
}

export function play(given: Case): Answer {
  const { keys, mode } = given, { e, type, core } = launchCase(given);
  const errors = core.errorCount, failed = () => core.errorCount > errors;
  for (const key of parseKeys(kbd(keys))) if (!failed()) type(formatKeys([key]));
  const answer = { failed: failed() };
  // Only typing shows on which side of the last line break point is, and whether there is one.
  e.keys.cancel();
  if (mode === "viper") e.viper.state = "emacs";
  type("<C-q>‸<C-x>nw<C-u><M->><C-q>¶");
  return { text: e.buffer.text.toString().replace(/¶\n$/, ""), ...answer };
}
