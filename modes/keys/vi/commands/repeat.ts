// . q and @
import {
  type Editor,
  Failure,
  keysToText,
  type Task,
  Text,
  textToKeys,
} from "../../../../core/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { readName, readRegisterName } from "../grammar/prefix.ts";
import { readRegister } from "./put.ts";

/** The longest register that can be run as keys. */
const LONGEST_MACRO = 5e6;

function repeatChange({ e, grammar: { repeater } }: Context, typed: Prefix): Task {
  const change = repeater.repeated;
  if (!change) throw new Failure();
  repeater.note(change);
  const old = change.prefix, { count, counted } = typed.counted && !change.shape ? typed : old;
  // Each repetition takes the next numbered register, so that `"1p...` goes through them.
  const next = /^[1-8]$/.test(old.register ?? "") ? String(Number(old.register) + 1) : old.register;
  if (next === "=") e.commands.run("expression.evaluate");
  return repeater.replay(change, { count, counted, register: next ?? typed.register });
}

function* openHistory(e: Editor, key: string): Task {
  if (!e.commands.find("cmdwin.open")) throw new Failure("The cmdwin plugin is off");
  yield* e.commands.call("cmdwin.open", { args: [key] });
}

export function repeatCommands(context: Context): CommandTable {
  const { e } = context;
  let lastPlayed: string | undefined;

  function* record(keysTyped: number): Task {
    const name = e.macros.recording;
    if (name !== undefined) {
      const text = Text.of(keysToText(e.macros.stop(e.keys.last.typed ? keysTyped : 1)));
      return name ? e.registers.set(name, { text, kind: "char" }) : undefined;
    }
    const chosen = yield* readName();
    if (chosen === undefined) return;
    if (":/?".includes(chosen)) return yield* openHistory(e, chosen);
    if (!/^[\da-zA-Z"]$/.test(chosen)) throw new Failure();
    e.macros.start(chosen);
  }

  function* play(count: number): Task {
    const typed = yield* readRegisterName(e);
    if (typed === undefined) return;
    const name = lastPlayed = typed === "@" ? lastPlayed : typed;
    if (name === undefined) throw new Failure("No register has been run yet");
    const { text } = readRegister(e, name);
    if (text.size > LONGEST_MACRO) {
      throw new Failure(`Register ${name} is too large to run as keys`);
    }
    if (name !== ":") return e.macros.play(textToKeys(text.toString()), count);
    for (let left = count; left > 0; left--) {
      e.checkpoint();
      yield* e.ex.task(text.toString());
    }
  }

  const modes = ["normal", "visual"];
  return {
    "repeat": {
      doc: "Repeat the last change. A count replaces the one it had.",
      keys: ".",
      run: (prefix) => repeatChange(context, prefix),
    },
    "record": {
      doc:
        "Record keys into the register named next, or stop recording. q:, q/ and q? open the command-line window.",
      keys: "q",
      once: true,
      modes,
      run: (_, { keys }) => record(keys.length),
    },
    "play": {
      doc: "Run a register as keys. @@ runs the last one again, and @: the last ex command.",
      keys: "@",
      once: true,
      modes,
      run: ({ count }) => play(count),
    },
  };
}
