// The little of Vim script that e reads, and a clear refusal of the rest.
import { type Editor, keysToText, parseKeys } from "../../../core/mod.ts";
import type {} from "../registers/mod.ts";
import type { Reader } from "./reader.ts";

export const NO_VIM_SCRIPT =
  "e has no Vim script: write it in TypeScript in ~/.e.ts (:help scripting)";

const ESCAPE = /\\(<[^<>]+>|[0-7]{1,3}|[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[^])/g;
const LETTERS: Record<string, string> = { b: "\b", f: "\f", n: "\n", t: "\t", r: "\r", e: "\x1b" };

const COMMANDS = (
  "if el else elseif en endif for endfor wh while endw endwhile try catch finally endtry " +
  "fu fun func function endf endfun endfunc endfunction def exe exec execute unlet vim9script " +
  "au autocmd aug augroup com command hi highlight runtime packadd"
).split(" ");

/** The word that ends each kind of block, after those that begin it. */
const BLOCKS: readonly (readonly [start: RegExp, end: RegExp])[] = [
  [/^if\b/, /(?:^|\|\s*)en(?:d|di|dif)?\b/],
  [/^fu(?:nc?|nction)?\b.*\(/, /^endf(?:u|un|unc|unction)?\b/],
  [/^for\b/, /(?:^|\|\s*)endfor?\b/],
  [/^wh(?:ile)?\b/, /(?:^|\|\s*)endw(?:hile)?\b/],
  [/^try\b/, /(?:^|\|\s*)endt(?:ry)?\b/],
];

export function isVimScript(word: string): boolean {
  return COMMANDS.includes(word);
}

/** If a line begins a block, drops the block from the lines to come, which are last first. */
export function skipBlock(line: string, rest: string[]): void {
  const bare = (text: string) => text.replace(/^[\s:]+/, "");
  const block = BLOCKS.find(([start]) => start.test(bare(line)));
  if (!block) return;
  const change = (text: string) =>
    Number(block[0].test(bare(text))) - Number(block[1].test(bare(text)));
  for (let depth = change(line); depth > 0 && rest.length > 0;) depth += change(rest.pop()!);
}

function unescaped(what: string): string {
  if (/^[0-7]/.test(what)) return String.fromCharCode(parseInt(what, 8));
  if (/^[xXu]./.test(what)) return String.fromCharCode(parseInt(what.slice(1), 16));
  return LETTERS[what] ?? keysToText(parseKeys(what));
}

/** Reads a string in single or double quotes, if one comes next. `"\<Space>"` gives that key. */
function readString(reader: Reader): string | undefined {
  const quoted = reader.word(/^(?:"(?:\\[^]|[^"\\])*"|'(?:''|[^'])*')/),
    inside = quoted.slice(1, -1);
  if (!quoted) return undefined;
  if (quoted[0] === "'") return inside.replaceAll("''", "'");
  return inside.replace(ESCAPE, (_, what) => unescaped(what));
}

/** The register that `@a` names. `@@` is the unnamed one. */
export const registerIn = (word: string): string => word === "@@" ? '"' : word[1];

/** Reads a string or a register, if one comes next. */
export function readValue(e: Editor, reader: Reader): string | undefined {
  const word = reader.word(/^@./);
  return word ? e.registers.get(registerIn(word))?.text.toString() ?? "" : readString(reader);
}

/** How much of a line comes before a `|` that is outside strings. */
export function expressionLength(rest: string): number {
  return /^(?:@"|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[^|\n])*/.exec(rest)![0].length;
}
