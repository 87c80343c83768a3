import type { Buffer, Dispose, Task } from "../../core/mod.ts";
import type { Completions } from "../prompt/mod.ts";

/** What an ex command is given. */
export interface ExCall {
  /** The current buffer. */
  readonly buffer: Buffer;
  /** The addressed lines, from `start` up to `end`, counted from 0. Address 0 has `end` 0. */
  readonly range: { readonly start: number; readonly end: number };
  /** How many addresses were written: 0, 1 or 2. */
  readonly addresses: number;
  /** Whether a `!` followed the name. */
  readonly bang: boolean;
  /** The rest of the command. For `argument: "file"`, with escapes, `%` and `#` resolved. */
  readonly argument: string;
}

/** Declares an ex command. Parsing, completion and the help all follow from this. */
export interface ExSpec {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** The lines it works on when no address is given. Without this it takes no address. */
  readonly range?: "current" | "all";
  /** Whether it takes a `!`. */
  readonly bang?: boolean;
  /** What may follow: text up to a `|`, one file's name, or the whole rest of the line. */
  readonly argument?: "text" | "file" | "rest";
  /** The completions of the argument so far. */
  complete?(argument: string): Completions | undefined;
  /** What it does. Like any command, it may be a generator or async. */
  run(call: ExCall): unknown;
}

/** `e.ex`: ex commands. Each is also in `e.commands`, as `"ex."` and its full name. */
export interface Ex {
  /** Runs a command line, such as `"set number"`. Throws a `Failure` if it fails. */
  (line: string): void;
  /** The same from a generator, which waits while a command reads keys. */
  task(line: string): Task;
  /** Reads a command line at the `:` prompt, starting with `text`, and runs it. */
  prompt(text?: string): Task;
  /** Declares a command. In `"m[ove]"`, the letters in brackets may be left out. */
  define(name: string, spec: ExSpec): Dispose;
  /** Every ex command, with its name as it was declared. */
  list(): (ExSpec & { readonly name: string; readonly owner: string })[];
}

declare module "../../core/mod.ts" {
  interface Services {
    /** ex commands. */
    readonly ex: Ex;
  }
}
