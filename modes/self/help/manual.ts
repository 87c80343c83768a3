// The pages of docs/, which the build embeds. This file is loaded when the help is first needed.
import api from "../../../docs/api.md" with { type: "text" };
import architecture from "../../../docs/architecture.md" with { type: "text" };
import code from "../../../docs/code.md" with { type: "text" };
import commandLine from "../../../docs/command-line.md" with { type: "text" };
import completion from "../../../docs/completion.md" with { type: "text" };
import cursors from "../../../docs/cursors.md" with { type: "text" };
import customising from "../../../docs/customising.md" with { type: "text" };
import emacs from "../../../docs/emacs.md" with { type: "text" };
import encodings from "../../../docs/encodings.md" with { type: "text" };
import ex from "../../../docs/ex.md" with { type: "text" };
import files from "../../../docs/files.md" with { type: "text" };
import finding from "../../../docs/finding.md" with { type: "text" };
import folds from "../../../docs/folds.md" with { type: "text" };
import fromVim from "../../../docs/from-vim.md" with { type: "text" };
import git from "../../../docs/git.md" with { type: "text" };
import install from "../../../docs/install.md" with { type: "text" };
import languages from "../../../docs/languages.md" with { type: "text" };
import look from "../../../docs/look.md" with { type: "text" };
import lsp from "../../../docs/lsp.md" with { type: "text" };
import memory from "../../../docs/memory.md" with { type: "text" };
import packages from "../../../docs/packages.md" with { type: "text" };
import patterns from "../../../docs/patterns.md" with { type: "text" };
import performance from "../../../docs/performance.md" with { type: "text" };
import permissions from "../../../docs/permissions.md" with { type: "text" };
import prose from "../../../docs/prose.md" with { type: "text" };
import scripting from "../../../docs/scripting.md" with { type: "text" };
import terminal from "../../../docs/terminal.md" with { type: "text" };
import vi from "../../../docs/vi.md" with { type: "text" };
import vimrc from "../../../docs/vimrc.md" with { type: "text" };
import windows from "../../../docs/windows.md" with { type: "text" };
import index from "./index.md" with { type: "text" };

/** Where two pages have a topic of one name, the earlier gets it. */
export const MANUAL: Record<string, string> = {
  index,
  api,
  architecture,
  code,
  "command-line": commandLine,
  completion,
  cursors,
  customising,
  emacs,
  encodings,
  ex,
  files,
  finding,
  folds,
  "from-vim": fromVim,
  git,
  install,
  languages,
  look,
  lsp,
  memory,
  packages,
  patterns,
  performance,
  permissions,
  prose,
  scripting,
  terminal,
  vi,
  vimrc,
  windows,
};
