// The keys that lead up to a command: arguments, Esc for Meta, and C-c.
import { type Key, type Task, withMeta, withoutMeta } from "../../../../core/mod.ts";
import type { Argument } from "../api.ts";
import { readKey, showing } from "../ask.ts";
import { describeKeys, undefinedKeys } from "../notation.ts";
import type { CommandTable, Session } from "../session.ts";

const LARGEST_COUNT = 1e9;

/** Reads a key sequence and runs it with an argument. */
export function* dispatch(s: Session, argument = s.argument, mode = "emacs"): Task<unknown> {
  const stroke = yield* s.e.keys.stroke(mode);
  return yield* s.withArgument(argument, stroke.run());
}

/** The argument after one more key, or nothing if that key is no part of it. */
function extend(argument: Argument | undefined, key: Key): Argument | undefined {
  const char = withoutMeta(key) ?? key, { kind, count } = argument ?? { count: 1 };
  if (key === "<C-u>" && kind !== "number") return { kind: "universal", count: 4 * count };
  if (char === "-" && kind === "minus") return { kind: "number", count: 1 };
  if (char === "-" && kind !== "number") return { kind: "minus", count: -1 };
  if (key === "<M-->") return { kind: "number", count: -count };
  if (!/^\d$/.test(char)) return undefined;
  const digit = Number(char);
  if (kind === "minus") return digit === 0 ? argument : { kind: "number", count: -digit };
  if (kind !== "number") return { kind: "number", count: digit };
  const size = Math.min(10 * Math.abs(count) + digit, LARGEST_COUNT);
  return { kind: "number", count: count < 0 ? -size : size };
}

function* readArgument(s: Session, keys: readonly Key[]): Task<unknown> {
  const typed = [keys.at(-1) ?? "<C-u>"];
  let argument = extend(s.argument, typed[0]) ?? extend(undefined, "<C-u>");
  for (;;) {
    const stroke = yield* showing(s.e, `${describeKeys(typed)}-`, s.e.keys.stroke("emacs"));
    s.argumentKeys = typed;
    const [key] = stroke.keys, longer = extend(argument, key);
    // After digits, C-u only ends the argument, so that a digit can be what is repeated.
    if (!longer && key === "<C-u>") return yield* dispatch(s, argument);
    if (!longer) return yield* s.withArgument(argument, stroke.run());
    typed.push(key);
    argument = longer;
  }
}

function* keyWithMeta(): Task<Key> {
  const key = yield { maps: "emacs", literal: true };
  return key === "<Esc>" ? withMeta(yield { literal: true }) : key;
}

/** Waits for as long as it takes, where the editor would give up on an unfinished sequence. */
function* readAfterPrefix(s: Session, prefix: readonly Key[]): Task<unknown> {
  const { e } = s, keys = [...prefix];
  for (;;) {
    keys.push(yield* showing(e, `${describeKeys(keys)}-`, keyWithMeta()));
    const { binding, map, isPrefix } = e.keys.lookup(e.mode, keys);
    if (binding || map) break;
    if (!isPrefix) undefinedKeys(keys);
  }
  e.keys.feed(keys);
  return yield* dispatch(s, s.argument, e.mode);
}

export const PREFIX: CommandTable = {
  "universal-argument": {
    doc: "Give the next command an argument: the digits that follow, or else 4 for each C-u.",
    keys: ["<C-u>"],
    prefix: true,
    run: readArgument,
  },
  "digit-argument": {
    doc: "Start a numeric argument for the next command.",
    keys: [..."0123456789-"].map((digit) => `<M-${digit}>`),
    prefix: true,
    run: readArgument,
  },
  "meta-prefix": {
    doc: "Take the next key as if Meta were held.",
    keys: ["<Esc>"],
    prefix: true,
    *run(s) {
      const key = yield* readKey(s.e, "ESC-");
      s.e.keys.feed([key === "<C-g>" ? key : withMeta(key)]);
      return yield* dispatch(s);
    },
  },
  "user-prefix": {
    doc: "Start a key sequence of your own. Three quick presses exit, keeping unsaved changes.",
    keys: ["<C-c>"],
    prefix: true,
    run: (s) => readAfterPrefix(s, ["<C-c>"]),
  },
};
