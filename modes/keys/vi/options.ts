import { type Editor, Failure, type OptionSpec } from "../../../core/mod.ts";
import {
  listOf,
  MATCH_PAIRS,
  PARAGRAPH_MACROS,
  SECTION_MACROS,
  TEXT_OPTIONS,
} from "../../text/mod.ts";

const BACKSPACE_LEVELS = ["", "indent,eol", "indent,eol,start", "indent,eol,nostop"];
const checkBackspace = listOf("backspace", ["indent", "eol", "start", "nostop"]);

function checkPairs(value: string): string {
  if (/^(?:.:.(?:,|$))*$/u.test(value)) return value;
  throw new Failure(`matchpairs takes pairs such as (:),{:}, not ${value}`);
}

const local = "buffer";

const OPTIONS: Record<string, OptionSpec> = {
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
  showmatch: {
    doc: "Typing a closing bracket briefly shows the opening one.",
    default: false,
    short: "sm",
  },
  matchtime: { doc: "Tenths of a second for which showmatch shows it.", default: 5, short: "mat" },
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
  scroll: {
    doc: "The rows that Ctrl-D and Ctrl-U scroll. 0 is half the window.",
    default: 0,
    short: "scr",
    local: "window",
  },
  operatorfunc: {
    doc: "The command that g@ runs, with the marks [ and ] around the text.",
    default: "",
    short: "opfunc",
  },
  virtualedit: {
    doc: "Where the cursor may be in a tab or past a line's end: block (in a block selection), " +
      "insert, or all. With onemore, it may be just past the end.",
    default: "",
    short: "ve",
    check: listOf("virtualedit", ["block", "insert", "all", "onemore", "none", "NONE"]),
    local: "window",
  },
  tildeop: { doc: "~ is an operator, like g~.", default: false, short: "top" },
  errorbells: { doc: "Error messages ring the bell.", default: false, short: "eb" },
  escapeback: { doc: "Leaving insert mode moves the cursor back one character.", default: true },
  exmotion: { doc: "h and l stay within the line, unless whichwrap names them.", default: true },
};

export function defineOptions(e: Editor): void {
  for (const [name, spec] of Object.entries<OptionSpec>({ ...TEXT_OPTIONS, ...OPTIONS })) {
    e.options.define(name, spec);
  }
  e.addEventListener("message", ({ kind }) => {
    if (kind === "error" && e.options.get("errorbells")) e.screen.bell();
  });
}
