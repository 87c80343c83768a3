// `parseArgs` from @std/cli is not used here: it loses the order between different flags, which
// is the meaning of the actions, and knows no "+cmd".
import { Failure } from "../core/mod.ts";
import { type Flag, type FlagName, FLAGS, LAYOUTS } from "./flags.ts";

export interface Action {
  readonly kind: FlagName | "goto";
  readonly value: string;
}

export interface Args {
  /** The values given for each flag. A flag without a value has `""`. */
  readonly flags: Partial<Record<FlagName, string[]>>;
  readonly actions: Action[];
  readonly files: string[];
  /** With several files, the `+LINE` that came before each, by its index. */
  readonly places: Map<number, string>;
  /** What follows `--run FILE`. */
  readonly rest: string[];
  /** Whether `-` was among the files. */
  stdin: boolean;
}

function plusAction(rest: string): Action {
  if (/^\d+(:\d+)?$/.test(rest)) return { kind: "goto", value: rest };
  // Starting from the end makes a match in the first line the first match.
  return { kind: "command", value: rest === "" ? "$" : rest[0] === "/" ? `0;${rest}` : rest };
}

export function parseArgs(argv: readonly string[]): Args {
  const args: Args = {
    flags: {},
    actions: [],
    files: [],
    places: new Map(),
    rest: [],
    stdin: false,
  };
  const words = [...argv], nextFile = new Map<Action, number>();

  function take(written: string, joined: string | undefined): Flag {
    const flag = (FLAGS as readonly Flag[])
      .find(({ long, short }) => written === `--${long}` || written === `-${short}`);
    if (!flag) throw new Failure(`unknown option ${written} (e --help lists them)`);
    const isShort = written.length === 2;
    if (!flag.value && joined !== undefined && !isShort) {
      throw new Failure(`${written} takes no value`);
    }
    const takesNext = !flag.optional || flag.apart && /^[^-+]/.test(words[0] ?? "");
    const value = !flag.value ? "" : joined ?? (takesNext ? words.shift() : "");
    if (value === undefined || flag.optional && joined === "") {
      throw new Failure(`${written} needs a value: ${flag.value}`);
    }
    const name = flag.long as FlagName;
    if (LAYOUTS.includes(name)) LAYOUTS.forEach((each) => delete args.flags[each]);
    if (flag.action) args.actions.push({ kind: name, value });
    else (args.flags[name] ??= []).push(value);
    if (name === "run") {
      args.actions.push({ kind: "load", value });
      args.rest.push(...words.splice(0));
    }
    return flag;
  }

  for (let word; (word = words.shift()) !== undefined;) {
    if (word === "--") args.files.push(...words.splice(0));
    else if (word === "-") {
      args.stdin = true;
      // It is the buffer that is shown first, so a `+LINE` just before it stays an action.
      for (const [action, index] of nextFile) {
        if (index === args.files.length) nextFile.delete(action);
      }
    } else if (word.startsWith("+")) {
      const action = plusAction(word.slice(1));
      args.actions.push(action);
      if (action.kind === "goto") nextFile.set(action, args.files.length);
    } else if (word.startsWith("--") || word === "-nw") {
      const [, name, joined] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
      take(name, joined);
    } else if (word.startsWith("-")) {
      for (
        let i = 1;
        i < word.length && !take(`-${word[i]}`, word.slice(i + 1) || undefined).value;
      ) i++;
    } else args.files.push(word);
  }
  if (args.files.includes("")) throw new Failure("a file's name cannot be empty");
  for (const [action, index] of args.files.length + Number(args.stdin) > 1 ? nextFile : []) {
    if (index === args.files.length) continue;
    args.places.set(index, action.value);
    args.actions.splice(args.actions.indexOf(action), 1);
  }
  return args;
}
