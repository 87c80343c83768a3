import type { Buffer, Dispose, Editor, Task } from "../../../core/mod.ts";
import type { Completions } from "../prompt/mod.ts";

/** What an ex command is given. */
export interface ExCall {
  /** The current buffer. */
  readonly buffer: Buffer;
  /** The addressed lines, from `start` up to `end`, counted from 0. Address 0 has `end` 0. */
  readonly range: { readonly start: number; readonly end: number };
  /** How many addresses were written: 0, 1 or 2. */
  readonly addresses: number;
  /** Whether the last of them was an offset alone, such as `-2`. */
  readonly relative?: boolean;
  /** Whether a `!` followed the name. */
  readonly bang: boolean;
  /** The rest of the command. For `argument: "file"`, with escapes, `%` and `#` resolved. */
  readonly argument: string;
  /** The count, if the command takes one and it was given. With a range, `range` reflects it. */
  readonly count?: number;
  /** The register, if the command takes one and it was given. */
  readonly register?: string;
  /** Whether the user typed it at the prompt as a line's last command, so nothing relies on its end. */
  readonly typed?: boolean;
  /** The `e` of the script that ran it with `e.ex()`. What you register through that goes with it. */
  readonly caller?: Editor;
}

/** Declares an ex command. Parsing, completion and the help all follow from this. */
export interface ExSpec {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** The lines it works on when no address is given. Without this it takes no address. */
  readonly range?: "current" | "all";
  /**
   * Instead of `range`, where addresses number something other than lines, such as buffers: what
   * `.` and `$` are now.
   */
  numbering?(): { readonly current: number; readonly last: number };
  /** Whether address 0 means "before the first line", rather than line 1. */
  readonly zero?: boolean;
  /** Whether it takes a `!`. */
  readonly bang?: boolean;
  /** Whether a register's name may follow, as in `:delete a`. */
  readonly register?: boolean;
  /** Whether a count may follow, as in `:delete 3`. Without `range` it may also come first. */
  readonly count?: boolean;
  /** Whether `p`, `l` or `#` may come last, to print the current line afterwards. */
  readonly flags?: boolean;
  /**
   * What may follow. `"text"` ends at a `|` or a `"` comment. `"keys"` ends only at a `|`, and
   * keeps its trailing spaces. `"file"` is one file's name, `"command"` another ex command, and
   * `"rest"` the rest of the line. A function is given that rest, and says how much to take.
   */
  readonly argument?: "text" | "keys" | "file" | "command" | "rest" | ((rest: string) => number);
  /** The completions of the argument so far. */
  complete?(argument: string): Completions | undefined;
  /** What it does. Like any command, it may be a generator or async: keys wait until it ends. */
  run(call: ExCall): unknown;
}

/**
 * `e.ex`: ex commands. Each is also in `e.commands`, as `"ex."` and its full name, where it takes
 * an `ExCall` or just its argument.
 */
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

declare module "../../../core/mod.ts" {
  interface Services {
    /** ex commands. */
    readonly ex: Ex;
  }
}
