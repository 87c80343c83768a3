// Naming, binding, editing and saving keyboard macros.
import { Failure, formatKeys, isPrintable, type Key, type Task } from "../../../../core/mod.ts";
import { ask, askAmong, choose, quit, readKey } from "../ask.ts";
import defer * as editing from "../macro-text.ts";
import { describeKeys } from "../notation.ts";
import { lastMacro, play, withoutPastes } from "../playing.ts";
import type { CommandTable, Session } from "../session.ts";

/** A digit or a capital stands for C-x C-k and that key, since those are kept free for macros. */
function* readSequence({ e }: Session): Task<Key[]> {
  const keys = [yield* readKey(e, "Bind the macro to: ")];
  if (/^[\dA-Z]$/.test(keys[0])) return ["<C-x>", "<C-k>", keys[0]];
  while (keys.join("") === "<C-c>" || e.keys.lookup("emacs", keys).isPrefix) {
    keys.push(yield* readKey(e, `Bind the macro to: ${describeKeys(keys)}-`));
  }
  if (keys.includes("<C-g>")) quit();
  const isTaken = e.keys.lookup("emacs", keys).binding || isPrintable(keys[0]);
  const question = `${describeKeys(keys)} is in use. Bind it anyway? (y or n)`;
  return isTaken && (yield* choose(e, question, "yn")) === "n" ? quit() : keys;
}

/** A statement for ~/.e.ts that defines the macro as a command. */
function asCode(name: string, macro: readonly Key[]): string {
  const keys = JSON.stringify(formatKeys(withoutPastes(macro)));
  return `e.commands.define(${JSON.stringify(name)}, {
  doc: "A keyboard macro.",
  run: () => e.keys.feed(${keys}, { times: e.emacs.argument?.count }),
});
`;
}

export function namedMacroCommands(): CommandTable {
  const named = new Map<string, readonly Key[]>();

  /** No name stands for the last macro. */
  function* askMacro(s: Session, verb: string): Task<[name: string, macro: readonly Key[]]> {
    const name = yield* askAmong(
      s.e,
      `${verb} macro (RET for the last): `,
      () => [...named.keys()],
    );
    const macro = name === "" ? lastMacro(s) : named.get(name);
    if (!macro) throw new Failure(`No macro has been named ${name}`);
    return [name, macro];
  }

  return {
    "kmacro-name-last-macro": {
      doc: "Make the last keyboard macro a command for M-x.",
      keys: ["<C-x><C-k>n"],
      also: ["name-last-kbd-macro"],
      *run(s) {
        const { e } = s, macro = lastMacro(s);
        const name = (yield* ask(e, { label: "Name for the macro: " })).trim();
        if (!/^\S+$/.test(name)) throw new Failure("A macro's name is one word");
        if (!named.has(name)) {
          if (e.commands.find(name) ?? e.commands.find(`emacs.${name}`)) {
            throw new Failure(`${name} is a command already`);
          }
          const run = () => play(s, named.get(name)!, s.count);
          e.commands.define(name, { doc: "A keyboard macro.", run });
        }
        named.set(name, macro);
      },
    },
    "kmacro-bind-to-key": {
      doc: "Make keys run the last keyboard macro. A digit or a capital goes after C-x C-k.",
      keys: ["<C-x><C-k>b"],
      *run(s) {
        const macro = lastMacro(s), keys = yield* readSequence(s);
        s.e.keys.bind("emacs", keys, () => play(s, macro, s.count), { doc: "A keyboard macro." });
        s.e.message(`${describeKeys(keys)} runs the macro`);
      },
    },
    "kmacro-edit-macro": {
      doc: "Edit the last keyboard macro as text. C-c C-c keeps the result.",
      keys: ["<C-x><C-k><C-e>", "<C-x><C-k><CR>"],
      run: (s) => editing.editMacro(s.e, lastMacro(s), (keys) => s.macro = keys),
    },
    "edit-kbd-macro": {
      doc: "Edit a named keyboard macro as text. C-c C-c keeps the result.",
      keys: ["<C-x><C-k>e"],
      *run(s) {
        const [name, macro] = yield* askMacro(s, "Edit");
        editing.editMacro(s.e, macro, (keys) => name ? named.set(name, keys) : s.macro = keys);
      },
    },
    "insert-kbd-macro": {
      doc: "Insert code that defines a keyboard macro as a command: in ~/.e.ts, that saves it.",
      *run(s) {
        const [name, macro] = yield* askMacro(s, "Insert");
        s.insert(asCode(name || "last-kbd-macro", macro));
      },
    },
  };
}
