import { encodingName } from "./file/codecs.ts";
import { encodingList } from "./file/detect.ts";
import { ENDINGS } from "./file/format.ts";
import type { OptionSpec, OptionTypes } from "./option-store.ts";

const ofFile = { local: "buffer", localOnly: true } as const;

/** The options that the core itself reads. */
export function baseOptions(shell: string): { [K in keyof OptionTypes]?: OptionSpec } {
  return {
    tabstop: {
      doc: "Screen columns between tab stops.",
      default: 8,
      short: "ts",
      local: "buffer",
      min: 1,
      max: 9999,
    },
    wrap: { doc: "Continue long lines on the next row.", default: true, local: "window" },
    linebreak: { doc: "Wrap between words.", default: false, short: "lbr", local: "window" },
    breakindent: {
      doc: "Indent the rows that continue a line as that line is.",
      default: false,
      short: "bri",
      local: "window",
    },
    signcolumn: {
      doc: "When the margin for signs shows: auto (while there are any), yes or no.",
      default: "auto",
      short: "scl",
      local: "window",
      values: ["auto", "yes", "no"],
    },
    scrolloff: {
      doc: "Rows kept in view above and below the cursor.",
      default: 0,
      short: "so",
      local: "window",
    },
    sidescrolloff: {
      doc: "Columns kept in view to the left and right of the cursor, without wrap.",
      default: 0,
      short: "siso",
      local: "window",
    },
    timeout: {
      doc: "Give up waiting for the rest of an ambiguous key sequence.",
      default: true,
      short: "to",
    },
    timeoutlen: {
      doc: "Milliseconds to wait for the rest of an ambiguous key sequence.",
      default: 1000,
      short: "tm",
    },
    updatetime: {
      doc: "Milliseconds without a key before the idle event.",
      default: 500,
      short: "ut",
    },
    mapleader: { doc: "What <Leader> stands for in the maps made from now on.", default: "\\" },
    shell: { doc: "The program that runs shell commands.", default: shell, short: "sh" },
    filetype: { doc: "The kind of text in the buffer.", default: "", short: "ft", ...ofFile },
    readonly: { doc: "Saving the buffer needs a !.", default: false, short: "ro", ...ofFile },
    modifiable: { doc: "The text can be changed.", default: true, short: "ma", ...ofFile },
    backupcopy: {
      doc:
        "How a file is saved: yes writes into it, behind a backup; no renames a new one over it " +
        "where that loses nothing; auto is no, unless another program may hold the file open.",
      default: "auto",
      short: "bkc",
      local: "buffer",
      values: ["auto", "yes", "no"],
    },
    fileencoding: {
      doc: "The encoding that the buffer is saved in.",
      default: "utf-8",
      short: "fenc",
      check: (name) => encodingName(name as string || "utf-8"),
      ...ofFile,
    },
    fileencodings: {
      doc: "The encodings to try in turn on a file, such as utf-8,cp1251. If none fits, e guesses.",
      default: "",
      short: "fencs",
      check: (list) => (encodingList(list as string), list),
    },
    fileformat: {
      doc: "The line ending to save with: unix (LF), dos (CRLF) or mac (CR). " +
        "Setting it also makes mixed endings uniform.",
      default: "unix",
      short: "ff",
      values: Object.keys(ENDINGS),
      ...ofFile,
    },
    bomb: { doc: "The file starts with a byte-order mark.", default: false, ...ofFile },
    endofline: {
      doc: "The file's last line has a line ending.",
      default: true,
      short: "eol",
      ...ofFile,
    },
  };
}
