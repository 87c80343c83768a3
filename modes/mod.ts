// The bundled plugins, in the order that they load. A later one's keys hide an earlier one's.
import type { Buffer, DeferOptions, Editor, Plugin } from "../core/mod.ts";
import comment from "./code/comment/mod.ts";
import filetype from "./code/filetype/mod.ts";
import indent from "./code/indent/mod.ts";
import defer * as lsp from "./code/lsp/mod.ts";
import { mayHaveSettings } from "./code/modeline/glance.ts";
import defer * as modeline from "./code/modeline/mod.ts";
import defer * as pairs from "./code/pairs/mod.ts";
import defer * as preview from "./code/preview/mod.ts";
import defer * as spell from "./code/spell/mod.ts";
import { whenSnippetsExist } from "./code/snippets/folder.ts";
import defer * as snippets from "./code/snippets/mod.ts";
import defer * as structure from "./code/structure/mod.ts";
import defer * as syntax from "./code/syntax/mod.ts";
import { isFolder } from "./common/mod.ts";
import defer * as clipboard from "./editing/clipboard/mod.ts";
import defer * as completion from "./editing/completion/mod.ts";
import defer * as cursors from "./editing/cursors/mod.ts";
import defer * as digraphs from "./editing/digraphs/mod.ts";
import ex from "./editing/ex/mod.ts";
import marks from "./editing/marks/mod.ts";
import message from "./editing/message/mod.ts";
import defer * as picker from "./editing/picker/mod.ts";
import defer * as prompt from "./editing/prompt/mod.ts";
import defer * as registers from "./editing/registers/mod.ts";
import defer * as search from "./editing/search/mod.ts";
import status from "./editing/status/mod.ts";
import defer * as buffers from "./files/buffers/mod.ts";
import editorconfig from "./files/editorconfig/mod.ts";
import files from "./files/files/mod.ts";
import defer * as grep from "./files/grep/mod.ts";
import memory from "./files/memory/mod.ts";
import defer * as narrow from "./files/narrow/mod.ts";
import defer * as quickfix from "./files/quickfix/mod.ts";
import recovery from "./files/recovery/mod.ts";
import defer * as trust from "./files/trust/mod.ts";
import defer * as cmdwin from "./keys/cmdwin/mod.ts";
import defer * as emacs from "./keys/emacs/mod.ts";
import keymap from "./keys/keymap/mod.ts";
import mouse from "./keys/mouse/mod.ts";
import defer * as surround from "./keys/surround/mod.ts";
import vi from "./keys/vi/mod.ts";
import defer * as viper from "./keys/viper/mod.ts";
import defer * as browser from "./project/browser/mod.ts";
import defer * as conflicts from "./project/conflicts/mod.ts";
import defer * as diff from "./project/diff/mod.ts";
import defer * as git from "./project/git/mod.ts";
import defer * as server from "./project/server/mod.ts";
import defer * as terminal from "./project/terminal/mod.ts";
import defer * as session from "./project/session/mod.ts";
import defer * as undo from "./project/undo/mod.ts";
import filler from "./screen/filler/mod.ts";
import defer * as folds from "./screen/folds/mod.ts";
import look from "./screen/look/mod.ts";
import pager from "./screen/pager/mod.ts";
import tabbar from "./screen/tabbar/mod.ts";
import defer * as tabs from "./screen/tabs/mod.ts";
import theme from "./screen/theme/mod.ts";
import welcome from "./screen/welcome/mod.ts";
import defer * as windows from "./screen/windows/mod.ts";
import defer * as customize from "./self/customize/mod.ts";
import defer * as disabled from "./self/disabled/mod.ts";
import defer * as health from "./self/health/mod.ts";
import defer * as help from "./self/help/mod.ts";
import defer * as hints from "./self/hints/mod.ts";
import defer * as packages from "./self/packages/mod.ts";
import defer * as scripts from "./self/scripts/mod.ts";
import defer * as tutor from "./self/tutor/mod.ts";

/**
 * A plugin that is not even read until one of its names is reached, or as `when` says. Until then
 * its listeners and drawers must have nothing to do.
 */
function onUse(module: { default: Plugin }, when?: (e: Editor) => DeferOptions): Plugin {
  return (e) => e.defer("all", () => module.default(e), when?.(e));
}

const onKeymap = (): DeferOptions => ({ events: { option: ({ name }) => name === "keymap" } });

function onModeline(e: Editor): DeferOptions {
  const hasOne = ({ buffer }: { buffer: Buffer }) =>
    !e.launch.batch && mayHaveSettings(buffer.text);
  return { events: { open: hasOne, reload: hasOne, start: () => !e.buffer.path && hasOne(e) } };
}

const PLUGINS: Record<string, Plugin> = {
  status,
  message,
  welcome,
  tabbar,
  filler,
  files,
  registers: onUse(registers),
  marks,
  prompt: onUse(prompt),
  search: onUse(search),
  ex,
  digraphs: onUse(digraphs),
  completion: onUse(completion),
  cursors: onUse(cursors),
  vi,
  cmdwin: onUse(cmdwin),
  narrow: onUse(narrow),
  recovery,
  pager,
  windows: onUse(windows),
  tabs: onUse(tabs),
  buffers: onUse(buffers, (e) => ({ events: { start: () => e.launch.files.length > 1 } })),
  mouse,
  clipboard: onUse(clipboard),
  picker: onUse(picker),
  undo: onUse(undo),
  browser: onUse(
    browser,
    (e) => ({ events: { beforeopen: ({ path }) => isFolder(e.files, path) } }),
  ),
  grep: onUse(grep),
  quickfix: onUse(quickfix, () => ({ events: { pickerlist: true } })),
  trust: onUse(trust),
  memory,
  filetype,
  theme,
  syntax: onUse(syntax, () => ({ background: true })),
  preview: onUse(preview, () => ({ events: { previewfile: true, previewline: true } })),
  look,
  indent,
  editorconfig,
  modeline: onUse(modeline, onModeline),
  comment,
  structure: onUse(structure),
  surround: onUse(surround),
  pairs: onUse(pairs),
  snippets: onUse(snippets, whenSnippetsExist),
  spell: onUse(spell),
  lsp: onUse(lsp, (e) => ({ background: true, events: e.launch.batch ? { keypress: true } : {} })),
  folds: onUse(folds),
  diff: onUse(diff),
  git: onUse(git, () => ({ background: true })),
  conflicts: onUse(conflicts, () => ({ background: true })),
  server: onUse(server),
  terminal: onUse(terminal),
  session: onUse(session),
  scripts: onUse(scripts),
  packages: onUse(packages),
  customize: onUse(customize),
  disabled: onUse(disabled),
  help: onUse(help),
  health: onUse(health),
  tutor: onUse(tutor),
  hints: onUse(
    hints,
    (e) => ({ events: { idle: () => e.keys.pending.length > 0, unbound: true } }),
  ),
  emacs: onUse(emacs, onKeymap),
  viper: onUse(viper, onKeymap),
  keymap,
};

export default function defaults(e: Editor): void {
  for (const [name, plugin] of Object.entries(PLUGINS)) e.plugins.load(name, plugin);
}
