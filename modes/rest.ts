// The bundled plugins that the first screen can do without. They load before the first key.
import type { Editor, Plugin } from "../core/mod.ts";
import browser from "./browser/mod.ts";
import buffers from "./buffers/mod.ts";
import clipboard from "./clipboard/mod.ts";
import comment from "./comment/mod.ts";
import editorconfig from "./editorconfig/mod.ts";
import emacs from "./emacs/mod.ts";
import ex from "./ex/mod.ts";
import files from "./files/mod.ts";
import filetype from "./filetype/mod.ts";
import help from "./help/mod.ts";
import indent from "./indent/mod.ts";
import keymap from "./keymap/mod.ts";
import look from "./look/mod.ts";
import marks from "./marks/mod.ts";
import memory from "./memory/mod.ts";
import mouse from "./mouse/mod.ts";
import pager from "./pager/mod.ts";
import picker from "./picker/mod.ts";
import prompt from "./prompt/mod.ts";
import quickfix from "./quickfix/mod.ts";
import recovery from "./recovery/mod.ts";
import registers from "./registers/mod.ts";
import scripts from "./scripts/mod.ts";
import search from "./search/mod.ts";
import syntax from "./syntax/mod.ts";
import theme from "./theme/mod.ts";
import tutor from "./tutor/mod.ts";
import vi from "./vi/mod.ts";
import viper from "./viper/mod.ts";
import windows from "./windows/mod.ts";

const PLUGINS: Record<string, Plugin> = {
  files,
  registers,
  marks,
  prompt,
  search,
  ex,
  vi,
  recovery,
  pager,
  windows,
  buffers,
  mouse,
  clipboard,
  picker,
  browser,
  quickfix,
  memory,
  filetype,
  theme,
  syntax,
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
