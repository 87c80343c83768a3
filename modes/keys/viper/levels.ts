// The expert levels: how much of Emacs shows through in vi state and in insert state.
import type { Editor } from "../../../core/mod.ts";
import { listOf } from "../../text/mod.ts";
import type { Override } from "../keymap/mod.ts";
import { type Bind, bindingWhile, whenever } from "./switches.ts";

const PARTS = ["vi", "insert", "editing"] as const;
type Part = typeof PARTS[number];

/** What each level has of Emacs's keys. The last has what `viperemacs` says. */
const LEVELS: Record<number, readonly Part[]> = { 1: [], 2: ["vi"], 3: PARTS, 4: PARTS };
const HIGHEST = 5;
/** Below level 4 these are on. */
const EX_STYLE = ["exmotion", "exediting"];

const INSERT = ["insert", "replace"];
/** What these keys do without Emacs, which binds them in all modes. */
const VI_KEYS = { "<C-s>": "save", "<C-c>": "interrupt" };
const EDITING_KEYS = {
  "<C-a>": "vi.insert-home",
  "<C-e>": "vi.insert-end",
  "<C-b>": "vi.insert-left",
  "<C-f>": "vi.insert-right",
  "<C-p>": "vi.insert-up",
  "<C-n>": "vi.insert-down",
  "<C-k>": "emacs.kill-line",
  "<C-y>": "emacs.yank",
};

export interface Levels {
  has(part: Part): boolean;
  /** Binds one of Emacs's keys, for the levels at which that mode has them. */
  readonly bind: Bind;
}

export function levels(e: Editor, override: Override): Levels {
  e.options.define("viperlevel", {
    doc: "Viper's expert level. At 1, vi and insert state have none of Emacs's keys; at 2, vi " +
      "state has them; at 3, both; at 4, exmotion and exediting are yours; at 5, viperemacs too.",
    default: HIGHEST,
    min: 1,
    max: HIGHEST,
  });
  e.options.define("viperemacs", {
    doc: "At viperlevel 5, which of Emacs's keys there are: those of vi state, C-x, C-c and C-s " +
      "in insert state, and its keys for editing there, such as C-a and C-k.",
    default: "vi,insert",
    check: listOf("viperemacs", [...PARTS]),
  });
  const level = () => e.options.get("viperlevel");
  const has = (part: Part) =>
    (LEVELS[level()] ?? e.options.get("viperemacs").split(",")).includes(part);
  const hasIn = (mode: string) => has(INSERT.includes(mode) ? "insert" : "vi");

  whenever(e, () => level() < 4, () => {
    const off = EX_STYLE.filter((name) => !e.options.get(name));
    for (const name of off) e.options.set(name, true);
    return () => off.forEach((name) => e.options.set(name, false));
  });
  for (const mode of ["normal", "visual", "operator", ...INSERT]) {
    const bind = bindingWhile(e, override, () => !hasIn(mode));
    for (const [key, command] of Object.entries(VI_KEYS)) bind(mode, key, command);
  }
  const bindEditing = bindingWhile(e, override, () => has("editing"));
  for (const [key, command] of Object.entries(EDITING_KEYS)) {
    for (const mode of INSERT) bindEditing(mode, key, command);
  }
  return {
    has,
    bind: (mode, ...rest) => bindingWhile(e, override, () => hasIn(mode))(mode, ...rest),
  };
}
