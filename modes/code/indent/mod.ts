// Indentation for code: what a level is in each file, and how many levels a line gets.
import type { Buffer, Editor, EditorEvent, OptionValue } from "../../../core/mod.ts";
import type { IndentRules } from "../filetype/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { Code } from "./code.ts";
import { detectUnit } from "./detect.ts";
import { CHAINED, type Context, listWidth, wantedWidth } from "./width.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** In code, turn `autoindent` on and follow brackets and keywords. */
    smartindent: boolean;
    /** In code, indent with what the file already uses. */
    detectindent: boolean;
  }
}

const UNIT_OPTIONS = ["expandtab", "shiftwidth", "softtabstop", "tabstop"];

/** The width after a character is typed at the end of a line, or as its closing bracket. */
function typedWidth(context: Context, { line, char = "", width }: EditorEvent<"indent">): number {
  const { code, rules } = context, now = code.raw(line), before = now.slice(0, -char.length);
  const closes = (text: string) => !!(rules.closes?.test(text) || rules.labels?.test(text));
  const isBracket = ")]}".includes(char) && now.trimStart()[0] === char;
  if (isBracket && (now.trim() === char || !now.endsWith(char))) return wantedWidth(context, line);
  if (char === "{" && now.trim() === char) return Math.min(width, wantedWidth(context, line));
  if (rules.significant && now.trimStart() === "- ") return listWidth(context, line) ?? width;
  if (rules.continues && CHAINED.test(now) && !CHAINED.test(before)) {
    return Math.max(width, wantedWidth(context, line));
  }
  if (closes(now) === closes(before)) return width;
  // A keyword only ever moves a line back, and `end` that grows into `endless` returns.
  return (closes(now) ? Math.min : Math.max)(width, wantedWidth(context, line));
}

function widthFor(context: Context, event: EditorEvent<"indent">): number {
  const { code, rules } = context, { line, reason, width } = event;
  if (reason === "typed") return typedWidth(context, event);
  if (!rules.significant) return wantedWidth(context, line);
  // Only the user knows where a block ends.
  if (reason === "reindent") return code.width(line);
  if (line === 0) return width;
  if (code.line(line - 1) !== "") return wantedWidth(context, line);
  const endsBlock = rules.ends?.test(code.raw(line - 1).trim());
  return endsBlock ? Math.max(0, width - context.unit) : width;
}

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

  function setLocal(buffer: Buffer, settings: Record<string, OptionValue>): void {
    for (const [name, value] of Object.entries(settings)) {
      if (e.options.find(name)?.local === "buffer") buffer.options.set(name, value);
    }
  }

  /** The file's own habit comes first, then the user's, then the language's. */
  function chooseUnit(buffer: Buffer, { unit: usual }: IndentRules): void {
    const fallback = UNIT_OPTIONS.some(isChosen) ? undefined : usual;
    const unit = usual === "tab" ? usual : detectUnit(buffer.text) ?? fallback;
    if (unit === "tab") setLocal(buffer, { expandtab: false, shiftwidth: 0, softtabstop: 0 });
    else if (unit) setLocal(buffer, { expandtab: true, shiftwidth: unit, softtabstop: -1 });
  }

  e.addEventListener("filetype", ({ buffer }) => {
    const { indent: rules, textwidth } = languageOf(buffer) ?? {};
    if (textwidth && !isChosen("textwidth")) setLocal(buffer, { textwidth });
    if (!rules) return;
    if (e.options.get("detectindent")) chooseUnit(buffer, rules);
    if (!buffer.options.get("smartindent")) return;
    if (!isChosen("autoindent")) setLocal(buffer, { autoindent: true });
    // A `textwidth` is for `gq` and `colorcolumn` here: breaking code as it is typed ruins it.
    if (e.options.find("formatoptions") && !isChosen("formatoptions")) {
      setLocal(buffer, { formatoptions: buffer.options.get("formatoptions").replace("t", "") });
    }
  });
  // `:set noautoindent` also holds for the files that are open in the background.
  e.addEventListener("option", ({ name, value, buffer }) => {
    if (name !== "autoindent" || buffer) return;
    for (const each of e.buffers.list()) {
      if (languageOf(each)?.indent) setLocal(each, { autoindent: value });
    }
  });

  e.addEventListener("indent", (event) => {
    const { text, options } = event.buffer, language = languageOf(event.buffer);
    if (!language?.indent || !options.get("smartindent")) return;
    const tabstop = options.get("tabstop");
    const unit = e.has("vi") && options.get("shiftwidth") || tabstop;
    const code = new Code(text, language.comment ?? "", tabstop);
    event.width = widthFor({ code, rules: language.indent, unit }, event);
  });
}
