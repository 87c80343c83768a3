// Indentation for code: what a level is in each file, and how many levels a line gets.
import type { Buffer, Editor } from "../../../core/mod.ts";
import { setLocal } from "../../common/mod.ts";
import type { IndentRules } from "../filetype/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import defer * as answering from "./answer.ts";
import { detectHabit } from "./detect.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** In code, turn `autoindent` on and follow brackets and keywords. */
    smartindent: boolean;
    /** In code, indent with what the file already uses. */
    detectindent: boolean;
  }
}

const UNIT_OPTIONS = ["expandtab", "shiftwidth", "softtabstop", "tabstop"];
/** The languages with C's comments in which Vim, too, has Enter continue one. */
const CONTINUES_COMMENTS =
  /^(c|cpp|cs|css|java|less|objc|php|rust|scala|(java|type)script.*|(system)?verilog)$/;

export default function indent(e: Editor): void {
  e.options.define("smartindent", {
    doc: "In code, turn autoindent on, and indent by brackets and keywords.",
    default: true,
    short: "si",
    local: "buffer",
  });
  e.options.define("detectindent", {
    doc: "In code, indent with what the file already uses, or else as its language usually does.",
    default: true,
  });

  const languageOf = ({ options }: Buffer) =>
    e.has("languages") ? e.languages.find(options.get("filetype")) : undefined;
  const isChosen = (name: string) => !!e.options.find(name) && e.options.isSet(name);

  /** The file's own habit comes first, then the user's, then the language's. */
  function chooseUnit(buffer: Buffer, { unit: usual }: IndentRules): void {
    const fallback = UNIT_OPTIONS.some(isChosen) ? undefined : usual;
    const habit = usual === "tab" ? undefined : detectHabit(buffer.text);
    const unit = usual === "tab" ? usual : habit?.unit ?? fallback;
    if (unit === "tab") setLocal(e, buffer, { expandtab: false, shiftwidth: 0, softtabstop: 0 });
    else if (unit) {
      setLocal(e, buffer, { expandtab: !habit?.mixed, shiftwidth: unit, softtabstop: -1 });
    }
    if (habit?.mixed) setLocal(e, buffer, { tabstop: 8 });
  }

  e.addEventListener("filetype", ({ buffer, filetype }) => {
    const { indent: rules, textwidth } = languageOf(buffer) ?? {};
    if (textwidth && !isChosen("textwidth")) setLocal(e, buffer, { textwidth });
    if (!rules) return;
    if (e.options.get("detectindent")) chooseUnit(buffer, rules);
    if (!buffer.options.get("smartindent")) return;
    if (!isChosen("autoindent")) setLocal(e, buffer, { autoindent: true });
    // A `textwidth` is for `gq` and `colorcolumn` here: breaking code as it is typed ruins it.
    if (e.options.find("formatoptions") && !isChosen("formatoptions")) {
      const flags = buffer.options.get("formatoptions").replace("t", "");
      // A command line's keys must not turn into a comment unseen.
      const gains = !e.launch.batch && CONTINUES_COMMENTS.test(filetype) && !flags.includes("r");
      setLocal(e, buffer, { formatoptions: gains ? `${flags}r` : flags });
    }
  });
  // `:set noautoindent` also holds for the files that are open in the background.
  e.addEventListener("option", ({ name, value, buffer }) => {
    if (name !== "autoindent" || buffer) return;
    for (const each of e.buffers.list()) {
      if (languageOf(each)?.indent) setLocal(e, each, { autoindent: value });
    }
  });

  e.commands.define("indent.rules", {
    doc: "Give the rules by which this buffer is indented, if it has any, for Emacs's TAB.",
    run: () => e.options.get("smartindent") ? languageOf(e.buffer)?.indent : undefined,
  });
  e.addEventListener("indent", (event) => {
    const language = languageOf(event.buffer);
    if (language?.indent && event.buffer.options.get("smartindent")) {
      answering.answer(e, event, language);
    }
  });
}
