// Options of vi and Vim for which e has one behaviour. Asking for that succeeds, so that an old
// .exrc loads quietly, and asking for another is refused: no option is accepted and then ignored.
import { Failure, type Option, type OptionValue } from "../../../core/mod.ts";

/** The names, why it cannot change, and the values that describe what e does. */
type Fixed = readonly [names: string, reason: string, ...values: OptionValue[]];

const TERMINAL = "e draws the same way on every terminal";
const ESCAPE = "Esc always acts at once";
const FIXED: readonly Fixed[] = [
  ["compatible cp", "e behaves as Vim does with nocompatible", false],
  ["edcompatible ed", "the flags of :s are never remembered", false],
  ["remap", "use :noremap for a map that is not recursive", true],
  ["modeline ml", "e never runs anything from a file's text", false],
  ["modelines mls", "e never runs anything from a file's text", 0],
  ["exrc ex", "e never runs anything from the working directory", false],
  ["secure", "e never runs anything from the working directory", true, false],
  ["encoding enc", "see fileencoding for the encoding of a file", "utf-8", "utf8"],
  ["termencoding tenc", "e speaks UTF-8 to the terminal", "utf-8", "utf8", ""],
  ["backup bk", "saves are atomic and leave no backup", false],
  ["writebackup wb", "saves are always safe", true],
  ["swapfile swf", "e keeps a journal in its state folder instead", false],
  ["visualbell vb", "e does not flash", false],
  ["flash", "e does not flash", false],
  ["ruler ru", "the status line shows the position", true],
  ["showmode smd", "the status line shows the mode", true],
  ["laststatus ls", "each window has a status line", 2],
  ["wildmenu wmnu", "Tab always shows a menu", true],
  ["more", "long output always pages", true],
  ["terse", "e has one set of messages", false],
  ["warn", "e does not warn before a shell command", false],
  ["prompt", "ex mode always shows its colon", true],
  ["autoprint ap", "add the flag p to a command to print its line", false],
  ["beautify bf", "e never drops characters", false],
  ["lisp", "e has no Lisp indenting", false],
  ["mesg", "use mesg(1)", true],
  ["ttyfast tf", TERMINAL, true],
  ["redraw", TERMINAL, true],
  ["optimize opt", TERMINAL, true],
  ["slowopen slow", TERMINAL, false],
  ["lazyredraw lz", "e never draws during a macro", true],
  ["showcmd sc", "the keys of a command that has been begun are always shown", true],
  ["title", "e leaves the terminal's title alone", false],
  ["ttimeout", ESCAPE, true],
  ["ttimeoutlen ttm", ESCAPE, -1],
  ["fileformats ffs", "line endings are always detected", "unix,dos,mac", "unix,dos"],
  ["directory dir", "e keeps a journal in its state folder, and no swap files", ""],
  ["cpoptions cpo", "e behaves as Vim does by default", "aABceFs"],
  ["shortmess shm", "e has one set of messages", ""],
  ["hardtabs ht", TERMINAL, 8, 0],
  ["window wi", "e uses the whole terminal; see :resize", 0],
  ["term", TERMINAL, ""],
  ["t_Co", "TERM, COLORTERM and NO_COLOR say how many colours there are", ""],
  ["t_vb", "e does not flash", ""],
  ["esckeys ek", "arrow keys always work in insert mode", true],
];

/** Such an option by its long or short name. Its `check` refuses what e does not do. */
export function fixedOption(wanted: string): Option | undefined {
  const found = FIXED.find(([names]) => names.split(" ").includes(wanted));
  if (!found) return undefined;
  const [names, reason, ...values] = found, [name] = names.split(" ");
  function check(value: OptionValue): OptionValue {
    if (values.includes(value)) return value;
    throw new Failure(`${name} cannot be changed: ${reason}`);
  }
  return { name, doc: reason, default: values[0], owner: "ex", check };
}
