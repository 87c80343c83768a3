// Showing and changing options.
import { type Editor, Failure, type Option, type OptionValue } from "../../../../core/mod.ts";
import type { Completions } from "../../prompt/mod.ts";
import type { ExSpec } from "../api.ts";
import { completeWord } from "../complete.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import {
  findOption,
  noSuchOption,
  optionValue,
  type Reach,
  storeOption,
} from "../option-access.ts";
import { verbose, whence } from "./verbose.ts";

/** One item: a name, then `?`, `!` or `&`, or an operator and a value. */
const ITEM =
  /(\w+(?:-\w+)*)(?:[ \t]*([?!&])(?:vim?)?|[ \t]*([-+^]?)[=:]((?:\\[^]|\S)*))?(?!\S)|\S+/g;

/** As in Vim, after one of these `j` and `k` aim for the column that the cursor is in. */
const LAYOUT =
  /^(?:tabstop|textwidth|wrap|linebreak|list|(?:relative)?number|fold(?:method|level|enable|marker|column))$/;

function shown(name: string, value: OptionValue): string {
  return typeof value === "boolean" ? `${value ? "" : "no"}${name}` : `${name}=${value}`;
}

function combineNumbers(old: number, operator: string, given: number): number {
  return { "+": old + given, "-": old - given, "^": old * given }[operator] ?? given;
}

/** The options that hold one text, and no list. */
const PLAIN = /^(?:formatlistpat|commentstring|\w+prg)$/;

function combineStrings(option: Option, old: string, operator: string, given: string) {
  const { name, default: usual } = option;
  if (operator === "") return given;
  if (PLAIN.test(name)) {
    return { "+": old + given, "^": given + old }[operator] ?? old.replace(given, "");
  }
  // Options that hold one letter for each flag have no commas.
  const isFlags = name === "formatoptions" ||
    !`${usual}${old}${given}`.includes(",") && /^[a-zA-Z]{1,2}$/.test(given) &&
      /^[a-zA-Z]*$/.test(old);
  const separator = isFlags ? "" : ",", parts = given.split(separator);
  const kept = old.split(separator).filter((part) => part && !parts.includes(part));
  if (operator === "-") return kept.join(separator);
  return (operator === "+" ? [...kept, ...parts] : [...parts, ...kept]).join(separator);
}

function assigned(option: Option, old: OptionValue, operator: string, text: string): OptionValue {
  const { name } = option, given = text.replace(/\\([^])/g, "$1");
  // Vim's `mouse` lists modes; e's is on or off.
  if (name === "mouse" && typeof old === "boolean") return operator !== "-" && given !== "";
  if (name === "syntax") throw new LeftOut("The colours follow filetype; syntax is on or off");
  if (typeof old === "boolean") {
    throw new Failure(`${name} takes no value: set ${name} or no${name}`);
  }
  if (typeof old === "string") return combineStrings(option, old, operator, given);
  if (!/^(-?\d+|0x[\da-f]+)$/i.test(given)) {
    throw new Failure(`${name} must be a number, not "${given}"`);
  }
  return combineNumbers(old, operator, Number(given));
}

/** Does what one item asks, and returns what there is to show. */
function apply(e: Editor, item: RegExpExecArray, reach: Reach): string | undefined {
  const [whole, word, suffix, operator, text] = item;
  // This tells Vim what the terminal sends for a key, which e knows.
  if (/^<[-\w]+>=/.test(whole)) return;
  if (!word) throw new Failure(`Not an option: ${whole}`);
  const find = (name: string) => findOption(e, name);
  const prefix = find(word) ? "" : /^(?:no|inv)/.exec(word)?.[0] ?? "";
  const option = find(word.slice(prefix.length));
  if (!option) throw noSuchOption(word);
  const old = optionValue(e, option);
  if (typeof old !== "boolean" && (prefix || suffix === "!")) {
    throw new Failure(`${option.name} is not on or off: give it a value with =`);
  }
  let value: OptionValue;
  if (text !== undefined) value = assigned(option, old, operator, text);
  else if (suffix === "&") value = option.default;
  else if (suffix === "?" || typeof old !== "boolean") {
    return shown(option.name, old) + whence(e, () => e.origins.lastSet(option.name));
  } else value = suffix === "!" || prefix === "inv" ? !old : prefix === "";
  storeOption(e, option, value, reach);
  if (LAYOUT.test(option.name) && e.window.goal !== Infinity) e.window.goal = undefined;
}

function table(e: Editor, options: Option[]): string {
  const items = options.toSorted((a, b) => a.name < b.name ? -1 : 1)
    .map(({ name }) => shown(name, e.options.get(name)));
  const width = 26, across = Math.max(1, Math.floor(e.screen.width / width));
  const short = items.filter((item) => item.length < width),
    rows = Math.ceil(short.length / across);
  const lines = Array.from(
    { length: rows },
    (_, row) =>
      short.filter((_, i) => i % rows === row).map((item) => item.padEnd(width)).join("").trimEnd(),
  );
  return [...lines, ...items.filter((item) => item.length >= width)].join("\n");
}

function set(e: Editor, argument: string, reach: Reach): void {
  if (argument === "" || argument === "all") {
    const wanted = (option: Option) => argument || e.options.get(option.name) !== option.default;
    return e.message(table(e, e.options.list().filter(wanted)), "output");
  }
  // One bad item in an old .exrc should not cost the user the others on its line.
  const answers: string[] = [], problems: Failure[] = [];
  for (const item of argument.matchAll(ITEM)) {
    try {
      answers.push(apply(e, item, reach) ?? "");
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push(error);
    }
  }
  const between = answers.some((answer) => answer.includes("\n")) ? "\n" : "  ";
  if (answers.some(Boolean)) e.message(answers.filter(Boolean).join(between), "output");
  if (problems.length === 0) return;
  const said = problems.map(({ message }) => message).join("; ");
  throw problems.every((each) => each instanceof LeftOut) ? new LeftOut(said) : new Failure(said);
}

function completeOption(e: Editor, argument: string): Completions | undefined {
  const [item, name, value] = /(\w*)(?:[-+^]?=(\S*))?$/.exec(argument)!;
  if (value === undefined) {
    const options = e.options.list(),
      switches = options.filter((it) => typeof it.default === "boolean");
    const prefix = /^(?:no|inv)/.exec(name)?.[0];
    const names = prefix ? switches.map((it) => prefix + it.name) : [];
    const from = argument.length - item.length;
    return completeWord(argument, [...options.map((it) => it.name), ...names, "all"], from);
  }
  const option = e.options.find(name);
  const current = option && `${e.options.get(name)}`.replace(/[\s\\|"]/g, "\\$&");
  return option &&
    completeWord(argument, option.values ?? [current!], argument.length - value.length);
}

export function setCommands(ex: Interpreter): Family {
  const { e } = ex;
  const setting = (reach: Reach, doc: string): ExSpec => ({
    doc,
    argument: "text",
    complete: (argument) => completeOption(e, argument),
    run: ({ argument }) => set(e, argument, reach),
  });
  return {
    "se[t]": setting(
      "both",
      "Change options: name, noname, name! (toggle), name=value, name+=value, name-=value, " +
        "name& (default). name? shows one, :set all shows all, and :set those that are changed.",
    ),
    "setl[ocal]": setting("local", "Like :set, but only for the current buffer or window."),
    "setg[lobal]": setting(
      "global",
      "Like :set, but the current file keeps the value that it has.",
    ),
    "verb[ose]": verbose(ex),
  };
}
