// The bundled plugins that the first screen can do without. They load before the first key.
import type { Editor, Plugin } from "../core/mod.ts";
import browser from "./project/browser/mod.ts";
import buffers from "./files/buffers/mod.ts";
import clipboard from "./editing/clipboard/mod.ts";
import cmdwin from "./keys/cmdwin/mod.ts";
import comment from "./code/comment/mod.ts";
import digraphs from "./editing/digraphs/mod.ts";
import editorconfig from "./files/editorconfig/mod.ts";
import emacs from "./keys/emacs/mod.ts";
import ex from "./editing/ex/mod.ts";
import files from "./files/files/mod.ts";
import filetype from "./code/filetype/mod.ts";
import help from "./self/help/mod.ts";
import indent from "./code/indent/mod.ts";
import keymap from "./keys/keymap/mod.ts";
import look from "./screen/look/mod.ts";
import marks from "./editing/marks/mod.ts";
import memory from "./files/memory/mod.ts";
import mouse from "./keys/mouse/mod.ts";
import pager from "./screen/pager/mod.ts";
import picker from "./editing/picker/mod.ts";
import preview from "./code/preview/mod.ts";
import prompt from "./editing/prompt/mod.ts";
import quickfix from "./files/quickfix/mod.ts";
import recovery from "./files/recovery/mod.ts";
import registers from "./editing/registers/mod.ts";
import scripts from "./self/scripts/mod.ts";
import search from "./editing/search/mod.ts";
import syntax from "./code/syntax/mod.ts";
import theme from "./screen/theme/mod.ts";
import tutor from "./self/tutor/mod.ts";
import undo from "./project/undo/mod.ts";
import vi from "./keys/vi/mod.ts";
import viper from "./keys/viper/mod.ts";
import windows from "./screen/windows/mod.ts";

const PLUGINS: Record<string, Plugin> = {
  files,
  registers,
  marks,
  prompt,
  search,
  ex,
  digraphs,
  vi,
  cmdwin,
  recovery,
  pager,
  windows,
  buffers,
  mouse,
  clipboard,
  picker,
  undo,
  browser,
  quickfix,
  memory,
  filetype,
  theme,
  syntax,
  preview,
  look,
  indent,
  editorconfig,
  comment,
  scripts,
  help,
  tutor,
  emacs,
  viper,
  keymap,
};

export function loadRest(e: Editor): void {
  for (const [name, plugin] of Object.entries(PLUGINS)) e.plugins.load(name, plugin);
}
