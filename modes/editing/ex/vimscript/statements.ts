// The lines of a script, as the commands in them are taken one by one.
import { abbreviates } from "../left-out.ts";
import { valueLength } from "../parse.ts";
import { Reader, unlessTooLarge } from "../reader.ts";

/** The words that steer a script, as they are declared. */
export const KEYWORDS =
  ("if elsei[f] el[se] en[dif] wh[ile] endw[hile] for endfo[r] brea[k] con[tinue] " +
    "try cat[ch] fina[lly] endt[ry] fini[sh]").split(" ");

export interface Keyword {
  /** Its full name. */
  readonly name: string;
  readonly argument: string;
  readonly line: number;
}

const FUNCTION =
  /^[\s:]*(?:sil(?:ent)?!?\s+)?(?:export\s+)?(?:fu(?:n|nc|nct|ncti|nctio|nction)?|def)(?:!\s*|\s+)([^\s(]+)\s*\(/;
const END_OF_FUNCTION = /^[\s:]*(?:endf(?:u[nctio]*)?|enddef)(?![a-z])/;
const HERE_DOCUMENT =
  /^[\s:]*(?:(lua|py\w*|perl|ruby|tcl)\s*|(let)\s+\S+\s*=)<<\s*(?:(?:trim|eval)\s+)*(\S*)\s*$/;
const PATTERN = /^([^\s\w|"])(?:\\.|(?!\1).)*\1/;

function keywordAt(text: string): string | undefined {
  const word = /^[\s:]*([a-z]{2,8})(?![a-zA-Z])/.exec(text)?.[1];
  return word && KEYWORDS.find((each) => abbreviates(word, each))?.replace(/[[\]]/g, "");
}

export class Statements extends Reader {
  /** The lines to come, last first. `:append` takes its text from these. */
  readonly lines: string[];
  /** The number of the line that `rest` is the rest of. */
  line = 0;
  readonly #all: readonly string[];

  /** With `isEx`, a line goes on after a `\` at its end, and else before one at the next's start. */
  constructor(lines: readonly string[], private readonly isEx = false) {
    super("");
    this.#all = lines.toReversed();
    this.lines = [...this.#all];
  }

  get isOneLine(): boolean {
    return this.#all.length === 1;
  }

  /** Goes to the next line, if there is one. */
  nextLine(): boolean {
    const { lines, isEx } = this;
    if (lines.length === 0) return false;
    this.line = this.#all.length - lines.length + 1;
    let line = lines.pop()!;
    while (lines.length > 0) {
      if (isEx && /(?<!\\)(?:\\\\)*\\$/.test(line)) {
        // In a replacement, that asks for a line break.
        line += `${/^[^a-zA-Z]*s(?:ubstitute)?\W/.test(line) ? "r" : "\n"}${lines.pop()}`;
      } else if (!isEx && /^\s*(?:\\|"\\ )/.test(lines.at(-1)!)) {
        line += lines.pop()!.replace(/^\s*(?:\\|".*)/, "");
      } else break;
    }
    this.rest = line;
    return true;
  }

  /** Returns a way to come back here. */
  mark(): () => void {
    const { rest, line, lines } = this, left = lines.length;
    return () => {
      while (lines.length < left) lines.push(this.#all[lines.length]);
      Object.assign(this, { rest, line });
    };
  }

  /** Takes a command that steers the script, if one comes next. */
  keyword(): Keyword | undefined {
    const name = keywordAt(this.rest);
    if (!name) return undefined;
    this.word(/^[\s:]*[a-z]+/);
    const argument = /^(?:if|elseif|while|for)$/.test(name)
      ? this.skip(unlessTooLarge("The condition", () => valueLength(this.rest)))
      : this.take(name === "catch" ? PATTERN : /^/).slice(1, -1);
    this.take(/^[ \t]*(?:"[^\n]*|[^|\n]*)[|\n]?/);
    return { name, argument, line: this.line };
  }

  /** Passes over a command whose end cannot be told: up to a `|` before a keyword, or the line's end. */
  dropCommand(): void {
    const { rest } = this;
    const bar = rest.matchAll(/\|/g).find(({ index }) =>
      keywordAt(rest.slice(index + 1, index + 80))
    );
    this.skip(bar ? bar.index + 1 : rest.length);
  }

  /** Passes over a function, or code in another language, if that comes next, and says what it was. */
  dropBlock(): { what: string; lines: number } | undefined {
    const { rest, lines } = this, before = lines.length;
    const name = FUNCTION.exec(rest)?.[1], [here, language, , end] = HERE_DOCUMENT.exec(rest) ?? [];
    if (name) {
      let depth = Number(!/\|\s*endf\w*\s*$/.test(rest));
      for (let line; depth > 0 && (line = lines.pop()) !== undefined;) {
        depth += Number(FUNCTION.test(line)) - Number(END_OF_FUNCTION.test(line));
      }
    } else if (here) { while (lines.length > 0 && lines.pop()!.trim() !== (end || ".")); }
    else if (/^\s*vim9s(?:cript)?\b/.test(rest)) lines.length = 0;
    else return undefined;
    this.rest = "";
    const what = name
      ? `The function ${name}`
      : here
      ? `A block of ${language ?? "text"}`
      : "Vim9 script";
    return { what, lines: before - lines.length + 1 };
  }
}
