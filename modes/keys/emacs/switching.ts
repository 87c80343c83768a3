import type { EmacsCommand } from "./session.ts";

/** A minor mode's command. It toggles an option; a positive argument is on, and any other off. */
export function switching(option: string, doc: string): EmacsCommand {
  return {
    doc,
    run({ e, argument }) {
      const isOn = argument ? argument.count > 0 : !e.options.get(option);
      const { options } = e.options.find(option)!.local === "window" ? e.window : e.buffer;
      options.set(option, isOn);
      e.message(`${option} is now ${isOn ? "on" : "off"} here`);
    },
  };
}
