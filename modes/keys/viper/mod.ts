// Viper: vi and Emacs at once. Nothing is registered until the option `keymap` asks for it.
import { type Editor, type KeySequence, messageOf, parseKeys } from "../../../core/mod.ts";
import { type Override, whileChosen } from "../keymap/mod.ts";
import { bridge } from "./bridge.ts";
import { editing } from "./editing.ts";
import { relatedFiles, smartSuffixes } from "./files.ts";
import { levels } from "./levels.ts";
import { macroCommands } from "./macros.ts";
import { ownKeys } from "./own-keys.ts";
import { QuickMacros } from "./quick.ts";
import { commandRing, insertionRing } from "./rings.ts";
import { readSaved } from "./saved.ts";
import { searching } from "./search.ts";
import { States } from "./states.ts";

export type * from "./api.ts";

const parsed = (keys: KeySequence) => typeof keys === "string" ? parseKeys(keys) : keys;

function viperKeys(e: Editor, override: Override): void {
  const states = new States(e), quick = new QuickMacros(e);
  editing(e);
  const level = levels(e, override);
  override("emacs", "<C-z>", "viper.toggle");
  bridge(e, states, level);
  commandRing(e, level.bind, override);
  insertionRing(e, level.bind);
  ownKeys(e, override);
  if (e.has("prompt")) smartSuffixes(e);
  if (e.has("ex")) {
    macroCommands(e, quick);
    relatedFiles(e);
  }
  if (e.has("search")) {
    searching(e, level.bind);
    quick.add({ keys: parseKeys("//"), to: "viper.toggle-case" });
    quick.add({ keys: parseKeys("///"), to: "viper.toggle-plain" });
  }
  try {
    for (const macro of readSaved(e)) quick.add(macro);
  } catch (error) {
    e.message(messageOf(error), "warning");
  }

  e.provide("viper", (user) => ({
    get state() {
      return states.current;
    },
    set state(state) {
      states.current = state;
    },
    macro: (keys, to, options) =>
      user.onUnload(quick.add({ ...options, keys: parsed(keys), to: parsed(to) })),
  }));
  states.resume();
}

export default function viper(e: Editor): void {
  whileChosen(e, ["viper"], "viper-keys", viperKeys);
}
