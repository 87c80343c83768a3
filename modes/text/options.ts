// The options that vi, ex, searches and Emacs all go by. A keymap that lets the user set them
// registers them, as vi does; until then each has its default.
import { Failure, type Options, type OptionSpec } from "../../core/mod.ts";
import { KEYWORD_CHARS, wordClasses } from "./classes.ts";
import { parseLeaders } from "./leaders.ts";

/** The editor, whose options are those of its current buffer. */
export interface HasOptions {
  readonly options: Options;
}

/** Checks that a value is made of these items only. */
export function listOf(name: string, items: string[], separator: string | RegExp = ",") {
  return (value: string): string => {
    const unknown = value.split(separator).find((item) => item && !items.includes(item));
    if (unknown) throw new Failure(`${name} takes ${items.join(" ")}, not ${unknown}`);
    return value;
  };
}

function checkKeywordChars(value: string): string {
  wordClasses(value);
  return value;
}

function checkComments(value: string): string {
  parseLeaders(value);
  return value;
}

const local = "buffer";

export const TEXT_OPTIONS = {
  shiftwidth: {
    doc: "Columns for one step of indent. 0 means tabstop.",
    default: 8,
    short: "sw",
    max: 9999,
    local,
  },
  expandtab: { doc: "Indent, and insert tabs, as spaces.", default: false, short: "et", local },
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
      "and is removed by J (j). With n, the lines of a list item line up after its marker; with 2, gq " +
      "gives a paragraph the indent of its second line.",
    default: "tcq",
    short: "fo",
    check: listOf("formatoptions", [..."tlcqrojn2"], ""),
    local,
  },
  comments: {
    doc: "What starts a line of a comment or a quotation, such as b:#,n:>. The file type sets it.",
    default: "",
    short: "com",
    check: checkComments,
    local,
  },
  formatlistpat: {
    doc: "The pattern for the start of a list item, for n in formatoptions. The file type sets it.",
    default: String.raw`^\s*\d\+[\]:.)}\t ]\s*`,
    short: "flp",
    local,
  },
  formatprg: {
    doc: "A shell command that gq passes lines through.",
    default: "",
    short: "fp",
    local,
  },
  equalprg: {
    doc: "A shell command that = passes lines through.",
    default: "",
    short: "ep",
    local,
  },
  joinspaces: { doc: "Joining puts two spaces after a sentence.", default: false, short: "js" },
  iskeyword: {
    doc: "The characters of words: @ for letters, characters, codes and ranges; ^ leaves one out.",
    default: KEYWORD_CHARS,
    short: "isk",
    check: checkKeywordChars,
    local,
  },
  report: { doc: "Changes to more lines than this are reported.", default: 2 },
  paste: {
    doc: "Take typed text as it is: no indent, line breaking, expanded tabs or abbreviations.",
    default: false,
  },
} satisfies Record<string, OptionSpec>;

type Name = keyof typeof TEXT_OPTIONS;
type Widened<T> = T extends boolean ? boolean : T;
type Value<N extends Name> = Widened<(typeof TEXT_OPTIONS)[N]["default"]>;

export function textOption<N extends Name>({ options }: HasOptions, name: N): Value<N> {
  return (options.find(name) ? options.get(name as string) : TEXT_OPTIONS[name].default) as Value<
    N
  >;
}
