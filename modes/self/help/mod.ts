// :help, and asking what a key does.
import { type Buffer, type Editor, parseKeys } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { describeKeys, readSequence } from "./describe.ts";
import defer * as viewing from "./viewer.ts";

export type * from "./api.ts";
export { fill } from "./fill.ts";

const ACTIONS = {
  follow: { doc: "Follow the link or the name under the cursor.", keys: ["<CR>", "<C-]>"] },
  nextLink: { doc: "Go to the next link in the help.", keys: ["<Tab>"] },
  back: {
    doc: "Go back to the page of the help before this one.",
    keys: ["<BS>", "<C-t>", "<C-o>"],
  },
  close: { doc: "Close the help.", keys: ["q"] },
};

const commandName = (action: string): string =>
  `help.${action.replace(/[A-Z]/, "-$&").toLowerCase()}`;

export default function help(e: Editor): void {
  let viewer: viewing.Viewer | undefined;

  function bindKeys(buffer: Buffer): void {
    for (const [action, { keys }] of Object.entries(ACTIONS)) {
      for (const key of keys) {
        e.keys.bind(["normal", "emacs"], key, commandName(action), { buffer });
      }
    }
  }

  const opened = () => viewer ??= new viewing.Viewer(e, bindKeys);
  const open = (topic: string) => opened().open(topic);

  e.commands.define("help", {
    doc: "Open the help, at a topic if one is given.",
    run: ({ args }) => open(String(args[0] ?? "")),
  });
  for (const [action, { doc }] of Object.entries(ACTIONS)) {
    e.commands.define(commandName(action), {
      doc,
      run: () => viewer?.[action as keyof typeof ACTIONS](),
    });
  }
  e.commands.define("describe-key", {
    doc: "Say what a key runs and who bound it. Reads the key, unless given keys and a mode.",
    *run({ args: [keys, mode = e.mode] }) {
      const sequence = keys ? parseKeys(String(keys)) : yield* readSequence(e, String(mode));
      e.message(describeKeys(e, String(mode), sequence), "output");
    },
  });
  e.commands.define("describe-bindings", {
    doc: "List the keys of the current mode.",
    run: () => open(`${e.mode}-mode`),
  });
  e.commands.define("picker.help", {
    doc: "Pick a topic of the help.",
    run: ({ args }) => opened().pick(String(args[0] ?? "")),
  });
  e.keys.bind("normal", "g<Space>h", "picker.help");
  e.keys.bind("normal", "<F1>", "help");
  e.keys.bind("emacs", "<F1>", "help", { args: ["emacs"] });

  if (!e.has("ex")) return;
  e.ex.define("h[elp]", {
    doc:
      "Open the help: for a key, an ex command, an 'option', an event, a page or a part of the API.",
    argument: "rest",
    complete: (text) => ({ from: 0, items: opened().complete(text) }),
    run: ({ argument }) => e.commands.call("help", { args: [argument.trim()] }),
  });
  e.ex.define("desc[ribe-key]", {
    doc: "Say what the next key runs and who bound it. Or name it: :describe-key insert <C-w>",
    argument: "rest",
    run({ argument }) {
      const [, mode, keys] = /^(\S+)\s+(.+)/.exec(argument) ?? [];
      const args = mode && e.modes.find(mode) ? [keys, mode] : [argument.trim()];
      return e.commands.call("describe-key", { args });
    },
  });
}
