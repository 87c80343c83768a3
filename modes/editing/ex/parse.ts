// The syntax of a command line. Nothing here looks at a buffer or changes anything.
import { Failure } from "../../../core/mod.ts";
import { type Address, readAddresses } from "./address.ts";
import defer * as leftOut from "./left-out.ts";
import { Reader } from "./reader.ts";
import type { Declared, ExTable } from "./table.ts";

/** A command as far as its name. */
export interface Head {
  readonly addresses: readonly Address[];
  /** Missing if there are only addresses. */
  readonly command: Declared | undefined;
  readonly bang: boolean;
  /** A flag that came as part of the name. */
  readonly flag?: string;
}

/** The first command of a line. */
export interface Parsed extends Head {
  readonly register?: string;
  readonly count?: number;
  /** Any of `p`, `l` and `#`. */
  readonly flags: string;
  readonly argument: string;
  /** What ended it: a `|`, a line break or nothing. */
  readonly separator: string;
  /** The commands after it. */
  readonly next: string;
}

/** Names that run into their argument: `:ka` and `:sg`. */
const RUN_ON = /^(?:k(?=[a-zA-Z]$)|s(?=[cegiInpr]+$))/;
/** In `:dl` and `:dp` the letter is a flag, not a register. */
const DELETE_AND_PRINT = /^d(?:e|el|ele|elet|elete)?[lp](?<!^del)(?![a-zA-Z])/;

/** The blanks at the end of an argument, but for one that is escaped. */
export const END_BLANKS = /(?<=^|[^ \t\\\x16]|[\\\x16][ \t])[ \t]+$/;
const UP_TO_BAR = /^(?:\x16[^]|\\[|\n]|[^|\n])*/;
const UP_TO_COMMENT = /^(?:\x16[^]|\\[|"\n]|[^|"\n])*/;
/** A quote inside a file's name starts no comment. */
const FILE_NAMES = /^(?!")(?:[\\\x16][^]|(?![ \t]")[^|\n])*/;
const EXPRESSIONS = /^(?:@"|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'|\|\||[^|\n])*/;
const VALUE = new RegExp(
  EXPRESSIONS.source.replace(
    '@"|',
    String.raw`@"|(?="(?<=[\w)\]}'"]\s*")(?<!\b(?:in|is|isnot)\s*")).*|`,
  ),
);

/** How much of the rest of a line is file names. */
export function fileNamesLength(rest: string): number {
  return FILE_NAMES.exec(rest)?.[0].length ?? 0;
}

/** How much of a text comes before a line break that has no backslash. */
export function lineLength(rest: string): number {
  return /(?<!\\)\n|$/.exec(rest)!.index;
}

/** How much of a line is expressions: up to a `|` that is outside strings, and is not `||`. */
export function expressionsLength(rest: string): number {
  return EXPRESSIONS.exec(rest)![0].length;
}

/** The same for a single expression, after which a `"` starts a comment. */
export function valueLength(rest: string): number {
  return VALUE.exec(rest)![0].length;
}

export const isShellCommand = (rest: string): boolean => /^(?:\+\+\S*\s+)*!/.test(rest);

/** The argument of `:write` and `:read`: a shell command after `!`, or else a file. */
export function fileOrCommandLength(rest: string): number {
  return isShellCommand(rest) ? lineLength(rest) : fileNamesLength(rest);
}

function readName(reader: Reader, table: ExTable): Declared | undefined {
  const { rest } = reader;
  if (/^(?:$|["|\n])/.test(rest)) return undefined;
  const [word] = /^(?:[a-zA-Z]+|[^])/u.exec(rest)!;
  const names = [/^[a-zA-Z][\w-]*/.exec(rest)?.[0], word, RUN_ON.exec(word)?.[0]];
  const name = names.find((each) => each && table.find(each));
  if (!name) throw leftOut.noSuchCommand(word, rest.split("\n")[0]);
  return table.find(reader.skip(name.length));
}

export function readHead(reader: Reader, table: ExTable): Head {
  reader.take(/^[ \t:]+/);
  const addresses = readAddresses(reader);
  reader.take(/^[ \t:]+/);
  const printing = reader.take(DELETE_AND_PRINT);
  if (printing) {
    return { addresses, command: table.find("delete"), bang: false, flag: printing.at(-1) };
  }
  const command = readName(reader, table);
  const bang = !!command?.bang && reader.take(/^!/) !== "";
  if (command && !command.bang && typeof command.argument !== "function") {
    if (reader.rest[0] === "!") throw new Failure(`:${command.full} takes no !`);
  }
  reader.take(/^[ \t]+/);
  return { addresses, command, bang };
}

function commandLength(rest: string, table: ExTable): number {
  try {
    const { separator, next } = parse(rest, table);
    return rest.length - separator.length - next.length;
  } catch (error) {
    // It is for the outer command to run into this: `:silent!` ignores it.
    if (error instanceof Failure) return lineLength(rest);
    throw error;
  }
}

function readArgument(reader: Reader, { argument }: Declared, table: ExTable): string {
  switch (argument) {
    case undefined:
      return "";
    case "text":
      return reader.take(UP_TO_COMMENT).replace(END_BLANKS, "")
        .replace(/\x16([^])|\\([|"\n])/g, "$1$2");
    case "keys":
      return reader.take(UP_TO_BAR).replace(/(\x16[^])|\\([|\n])/g, "$1$2");
    case "file":
      return reader.skip(fileNamesLength(reader.rest));
    case "command":
      return reader.skip(commandLength(reader.rest, table));
    case "rest":
      return reader.skip(lineLength(reader.rest));
    default:
      return reader.skip(argument(reader.rest));
  }
}

function readCount(reader: Reader, command: Declared): number | undefined {
  // Where a name may follow instead, `:b 2nd` names a buffer.
  const digits = reader.word(command.argument ? /^\d+(?![^\s|"])/ : /^\d+/);
  return digits ? Number(digits) : undefined;
}

function readTail(reader: Reader, command: Declared, table: ExTable) {
  const register = command.register && reader.word(command.count ? /^[a-zA-Z_+*-]/ : /^[^\s|"]/);
  const takesFiles = command.argument === "file" || command.argument === fileNamesLength;
  const count = command.count && !takesFiles ? readCount(reader, command) : undefined;
  const argument = readArgument(reader, command, table);
  const flags = command.flags ? reader.take(/^[ \t]*[lp#][lp# \t]*/) : "";
  return { register: register || undefined, count, argument, flags };
}

/** Reads the first command of a line, or throws a `Failure` that says what is wrong with it. */
export function parse(line: string, table: ExTable): Parsed {
  const reader = new Reader(line), head = readHead(reader, table);
  const tail = head.command ? readTail(reader, head.command, table) : { argument: "", flags: "" };
  reader.take(/^[ \t]*(?:"[^\n]*)?/);
  const separator = reader.take(/^[|\n]/);
  if (!separator && reader.rest) throw new Failure(`Trailing characters: ${reader.rest}`);
  return { ...head, ...tail, flags: (head.flag ?? "") + tail.flags, separator, next: reader.rest };
}
