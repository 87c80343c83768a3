import { type Editor, Failure, type OptionSpec } from "../../../core/mod.ts";
import { MATCH_PAIRS } from "./text/brackets.ts";
import { KEYWORD_CHARS, wordClasses } from "./text/classes.ts";
import { PARAGRAPH_MACROS, SECTION_MACROS } from "./text/paragraphs.ts";

/** Checks that a value is made of these items only. */
function listOf(name: string, items: string[], separator = ",") {
  return (value: string): string => {
    const unknown = value.split(separator).find((item) => item && !items.includes(item));
    if (unknown) throw new Failure(`${name} takes ${items.join(" ")}, not ${unknown}`);
    return value;
  };
}

const BACKSPACE_LEVELS = ["", "indent,eol", "indent,eol,start", "indent,eol,nostop"];
const checkBackspace = listOf("backspace", ["indent", "eol", "start", "nostop"]);

function checkPairs(value: string): string {
  if (/^(?:.:.(?:,|$))*$/u.test(value)) return value;
  throw new Failure(`matchpairs takes pairs such as (:),{:}, not ${value}`);
}

function checkKeywordChars(value: string): string {
  wordClasses(value);
  return value;
}

const local = "buffer";

const OPTIONS: Record<string, OptionSpec> = {
  shiftwidth: {
    doc: "Columns for one step of indent. 0 means tabstop.",
    default: 8,
    short: "sw",
    max: 9999,
    local,
  },
  expandtab: { doc: "Indent, and insert tabs, as spaces.", default: false, short: "et", local },
  softtabstop: {
    doc: "Columns that Tab and Backspace count for. 0 is off, and -1 means shiftwidth.",
    default: 0,
    short: "sts",
    min: -1,
    max: 9999,
    local,
  },
  smarttab: {
    doc: "In an indent, Tab and Backspace go by shiftwidth.",
    default: false,
    short: "sta",
  },
  shiftround: { doc: "> and < round to a multiple of shiftwidth.", default: false, short: "sr" },
  autoindent: {
    doc: "A new line gets the indent of the one before.",
    default: false,
    short: "ai",
    local,
  },
  textwidth: {
    doc: "The longest line that typing and gq make. 0 is off.",
    default: 0,
    short: "tw",
    local,
  },
  wrapmargin: {
    doc: "Without textwidth, break lines this many columns from the window's right edge.",
    default: 0,
    short: "wm",
    local,
  },
  formatoptions: {
    doc: "With t, typing breaks long lines; with l too, only lines that were short before. " +
      "A comment's leader is repeated when typing breaks it (c), by gq (q), Enter (r) and o (o), " +
      "and is removed by J (j).",
    default: "tcq",
    short: "fo",
    check: listOf("formatoptions", [..."tlcqroj"], ""),
    local,
  },
  showmatch: {
    doc: "Typing a closing bracket briefly shows the opening one.",
    default: false,
    short: "sm",
  },
  matchtime: { doc: "Tenths of a second for which showmatch shows it.", default: 5, short: "mat" },
  joinspaces: { doc: "Joining puts two spaces after a sentence.", default: false, short: "js" },
  startofline: {
    doc: "G, H, Ctrl-D, dd, >> and the like go to the line's first non-blank.",
    default: true,
    short: "sol",
  },
  backspace: {
    doc: "What Backspace may delete: indent, eol, start (older text), nostop (without a pause).",
    default: "indent,eol,start",
    short: "bs",
    check: (value: string) =>
      /^[0-3]$/.test(value) ? BACKSPACE_LEVELS[+value] : checkBackspace(value),
  },
  nrformats: {
    doc: "What Ctrl-A and Ctrl-X know besides decimals: bin, hex, octal, alpha, unsigned.",
    default: "bin,hex",
    short: "nf",
    check: listOf("nrformats", ["bin", "hex", "octal", "alpha", "unsigned"]),
    local,
  },
  whichwrap: {
    doc: "Keys that cross line ends: b (Backspace), s (Space), h, l, ~, the arrows < and >, " +
      "and in insert mode the arrows [ and ].",
    default: "b,s",
    short: "ww",
    check: listOf("whichwrap", [..."bshl<>~[]"]),
  },
  iskeyword: {
    doc: "The characters of words: @ for letters, characters, codes and ranges; ^ leaves one out.",
    default: KEYWORD_CHARS,
    short: "isk",
    check: checkKeywordChars,
    local,
  },
  paragraphs: {
    doc: "The nroff macros that start a paragraph, two letters each.",
    default: PARAGRAPH_MACROS,
    short: "para",
  },
  sections: {
    doc: "The nroff macros that start a section, two letters each.",
    default: SECTION_MACROS,
    short: "sect",
  },
  matchpairs: {
    doc: "The brackets that % knows.",
    default: MATCH_PAIRS,
    short: "mps",
    check: checkPairs,
    local,
  },
  report: { doc: "Changes to more lines than this are reported.", default: 2 },
  scroll: {
    doc: "The rows that Ctrl-D and Ctrl-U scroll. 0 is half the window.",
    default: 0,
    short: "scr",
    local: "window",
  },
  tildeop: { doc: "~ is an operator, like g~.", default: false, short: "top" },
  paste: {
    doc: "Take typed text as it is: no indent, line breaking, expanded tabs or abbreviations.",
    default: false,
  },
  errorbells: { doc: "Error messages ring the bell.", default: false, short: "eb" },
  escapeback: { doc: "Leaving insert mode moves the cursor back one character.", default: true },
  exmotion: { doc: "h and l stay within the line, unless whichwrap names them.", default: true },
};

export function defineOptions(e: Editor): void {
  for (const [name, spec] of Object.entries(OPTIONS)) e.options.define(name, spec);
  e.addEventListener("message", ({ kind }) => {
    if (kind === "error" && e.options.get("errorbells")) e.screen.bell();
  });
}
