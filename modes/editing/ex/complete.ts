import { unlessFailure } from "../../../core/mod.ts";
import type { Completions } from "../prompt/mod.ts";
import { readAddresses } from "./address.ts";
import { completeFile } from "./file-completion.ts";
import type { Interpreter } from "./interpreter.ts";
import { readHead } from "./parse.ts";
import { Reader } from "./reader.ts";

/** Those of some words that start with what has been typed from `from` on. */
export function completeWord(typed: string, words: Iterable<string>, from = 0): Completions {
  const start = typed.slice(from);
  return { from, items: [...new Set(words)].filter((word) => word.startsWith(start)).sort() };
}

function within(line: string, part: string, found?: Completions): Completions | undefined {
  return found && { ...found, from: found.from + line.length - part.length };
}

function completeCommand(ex: Interpreter, line: string): Completions | undefined {
  const named = new Reader(line.replace(/^[ \t:]+/, ""));
  readAddresses(named);
  if (/^[a-zA-Z-]*$/.test(named.rest)) {
    const names = ex.table.list().map(({ full }) => full).filter((name) => /^\w/.test(name));
    return completeWord(line, names, line.length - named.rest.length);
  }
  const reader = new Reader(line), { command } = readHead(reader, ex.table), { rest } = reader;
  if (command?.complete) return within(line, rest, command.complete(rest));
  if (command?.argument === "file") return within(line, rest, completeFile(ex.e, rest));
  if (command?.argument === "command") return within(line, rest, complete(ex, rest));
}

/** The completions of a command line so far. */
export function complete(ex: Interpreter, line: string): Completions | undefined {
  const parsed = unlessFailure(() => ex.parse(line));
  if (parsed?.separator) return within(line, parsed.next, complete(ex, parsed.next));
  return unlessFailure(() => completeCommand(ex, line));
}
