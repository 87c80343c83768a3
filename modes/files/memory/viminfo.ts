// Who has told Vim to keep nothing expects the same line to work here.
import type { Editor } from "../../../core/mod.ts";

/** Each of e's options, and the values of Vim's that turn it off. */
const REFUSALS: Record<string, RegExp> = {
  savehistory: /^$|(^|,):0(,|$)/,
  saveposition: /^$|(^|,)'0(,|$)/,
  savemarks: /^$|(^|,)f0(,|$)/,
  saveregisters: /^$|(^|,)[<"s]0(,|$)/,
};

export function defineViminfo(e: Editor): void {
  const spec = {
    doc: "Empty, it turns off savehistory, saveposition, savemarks and saveregisters; " +
      "the items :0, '0, f0 and <0 each turn off one. The rest means nothing in e.",
    default: "'100,<50,s10,h",
  };
  e.options.define("viminfo", { ...spec, short: "vi" });
  e.options.define("shada", { ...spec, short: "sd" });
  e.addEventListener("option", ({ name, value }) => {
    if (name !== "viminfo" && name !== "shada") return;
    for (const [option, refusal] of Object.entries(REFUSALS)) {
      if (refusal.test(`${value}`)) e.options.set(option, false);
    }
  });
}
