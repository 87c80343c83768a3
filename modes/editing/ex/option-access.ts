// Options as `:set` and `&name` see them: e's own, and then those that only Vim has.
import { type Editor, Failure, type Option, type OptionValue } from "../../../core/mod.ts";
import { fixedOption } from "./fixed-options.ts";
import { LeftOut } from "./left-out.ts";
import { lackingOption, partValue, quietOption } from "./vim-options.ts";

/** Where a value goes: as with `:set`, `:setlocal` or `:setglobal`. */
export type Reach = "both" | "local" | "global";

const quietValues = new WeakMap<Editor, Map<string, OptionValue>>();

export function findOption(e: Editor, name: string): Option | undefined {
  return e.options.find(name) ?? fixedOption(name) ?? quietOption(name);
}

/** The failure for a name, which may start with "no" or "inv", that `findOption` does not know. */
export function noSuchOption(word: string): Failure {
  const name = lackingOption(word) ?? lackingOption(word.replace(/^(?:no|inv)/, ""));
  return name ? new LeftOut(`e has no option ${name}`) : new Failure(`Unknown option: ${word}`);
}

export function optionValue(e: Editor, { name, default: usual }: Option): OptionValue {
  if (e.options.find(name)) return e.options.get(name);
  const { colors, width, height } = e.screen;
  const measured = { t_Co: `${Math.min(colors, 256)}`, columns: width, lines: height }[name];
  return measured ?? quietValues.get(e)?.get(name) ?? usual;
}

/** Sets an option. Of a value that is right in Vim, e takes what it has, and then names the rest. */
export function storeOption(e: Editor, option: Option, value: OptionValue, reach: Reach): void {
  try {
    store(e, option, value, reach);
  } catch (error) {
    const { rest, lacking } = partValue(option.name, `${value}`);
    if (!(error instanceof Failure) || lacking.length === 0) throw error;
    if (rest) store(e, option, rest, reach);
    throw new LeftOut(`e has no ${lacking.join(" or ")} in ${option.name}`);
  }
}

function store(e: Editor, option: Option, value: OptionValue, reach: Reach): void {
  const { name, local } = option;
  if (!e.options.find(name)) {
    if (option.check) option.check(value);
    else quietValues.set(e, (quietValues.get(e) ?? new Map()).set(name, value));
  } else if (reach === "local" && local) e[local].options.set(name, value);
  else if (reach !== "global" || !option.localOnly) {
    const here = e.options.get(name);
    e.options.set(name, value);
    // The empty buffer of the launch stands for those that are yet to be opened.
    if (reach === "global" && local && e.buffer.path) e[local].options.set(name, here);
  }
}
