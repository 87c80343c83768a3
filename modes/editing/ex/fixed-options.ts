// Options of vi and Vim for which e has one behaviour. Asking for that succeeds, so that an old
// .exrc loads quietly, and asking for another is refused, since it would matter.
import type { Option, OptionValue } from "../../../core/mod.ts";
import { LeftOut } from "./left-out.ts";

/** The names, why it cannot change, and the values that describe what e does. */
type Fixed = readonly [names: string, reason: string, ...values: OptionValue[]];

const FIXED: readonly Fixed[] = [
  ["compatible cp", "e behaves as Vim does with nocompatible", false],
  ["edcompatible ed", "the flags of :s are never remembered", false],
  ["remap", "use :noremap for a map that is not recursive", true],
  ["exrc ex", "e never runs anything from the working directory", false],
  ["encoding enc", "see fileencoding for the encoding of a file", "utf-8", "utf8"],
  ["termencoding tenc", "e speaks UTF-8 to the terminal", "utf-8", "utf8", ""],
  ["backup bk", "saves are atomic and leave no backup", false],
  ["autoprint ap", "add the flag p to a command to print its line", false],
  ["beautify bf", "e never drops characters", false],
  ["lisp", "e has no Lisp indenting", false],
];

/** Such an option by its long or short name. Its `check` refuses what e does not do. */
export function fixedOption(wanted: string): Option | undefined {
  const found = FIXED.find(([names]) => names.split(" ").includes(wanted));
  if (!found) return undefined;
  const [names, reason, ...values] = found, [name] = names.split(" ");
  function check(value: OptionValue): OptionValue {
    if (values.includes(value)) return value;
    throw new LeftOut(`${name} cannot be changed: ${reason}`);
  }
  return { name, doc: reason, default: values[0], owner: "ex", check };
}
