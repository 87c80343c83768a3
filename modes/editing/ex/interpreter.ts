// Runs command lines, and holds what the commands share while they run.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import { foldFirst, foldLast, plural, textOption } from "../../text/mod.ts";
import { linesOf, numbersOf } from "./address.ts";
import type { ExCall, ExSpec } from "./api.ts";
import defer * as names from "./file-names.ts";
import { goToLine, type Lines, noteJump, printLines } from "./lines.ts";
import { parse, type Parsed } from "./parse.ts";
import { unlessTooLarge } from "./reader.ts";
import { ExShell } from "./shell.ts";
import type { Job } from "./substitute/apply.ts";
import { type Declared, ExTable } from "./table.ts";
import defer * as unsaved from "./unsaved.ts";

/** Commands by name: each file in commands/ makes one of these. */
export type Family = Record<string, ExSpec>;

/** How many substitutions were made, or matches counted, and on how many lines. */
export interface Tally {
  readonly count: number;
  readonly lines: number;
  readonly noun: "substitution" | "match";
}

/** What the commands under a `:global` leave for it to report. */
export interface GlobalRun {
  tally?: Tally;
  /** The last substitution, if making it on another line needs nothing but `pattern.replace`. */
  job?: Job;
}

/** With one address, these mean that very line. Other commands take all of a closed fold. */
const AT_A_LINE = new Set(["normal", "mark", "k", "=", "append", "insert", "visual"]);

function overFolds({ window }: Editor, range: Lines): Lines {
  if (!window.hidesLines || range.end === 0) return range;
  return { start: foldFirst(window, range.start), end: foldLast(window, range.end - 1) + 1 };
}

const DEEPEST = 100;
const KEPT_PARSES = 64;

/** The lines that a command works on when it has no address. */
export function defaultRange(e: Editor, { range }: ExSpec): Lines {
  const { line } = e.cursor;
  return range === "all" ? { start: 0, end: e.buffer.lineCount } : { start: line, end: line + 1 };
}

export class Interpreter {
  readonly table: ExTable;
  readonly shell: ExShell;
  /** The lines left in the script that is running, last first. `:append` takes its text there. */
  script: string[] | undefined;
  /** Set while a `:global` runs its command. */
  global: GlobalRun | undefined;
  /** Whether this is line-mode ex, where a range alone prints its lines. */
  lineMode = false;
  /** Whether the line that is running was typed at the prompt, so that there is someone to ask. */
  typed = false;
  /** Whether that line has run the register `:`, which it then must not replace. */
  repeated = false;
  /** The script that is running a line with `e.ex()`. */
  caller: Editor | undefined;
  /** The editor has quit. */
  ended = false;
  #depth = 0;
  /** `:global` and macros run the same few lines again and again. */
  readonly #parses = new Map<string, Parsed>();
  #parsesVersion = 0;

  constructor(readonly e: Editor) {
    this.shell = new ExShell(e);
    this.table = new ExTable(e);
    e.addEventListener("quit", () => this.ended = true);
  }

  parse(line: string): Parsed {
    const parses = this.#parses, { version } = this.table;
    if (parses.size > KEPT_PARSES || this.#parsesVersion !== version) parses.clear();
    this.#parsesVersion = version;
    if (!parses.has(line)) {
      parses.set(
        line,
        unlessTooLarge("The command", () => parse(line, this.table)),
      );
    }
    return parses.get(line)!;
  }

  /** Runs the commands of a line, up to the first that fails. */
  *run(line: string): Task {
    if (this.#depth >= DEEPEST) {
      throw new Failure("Commands that run commands are nested too deeply");
    }
    this.#depth++;
    try {
      while (line !== "" && !this.ended) {
        const parsed = this.parse(line);
        if (parsed.command) yield* this.#execute(parsed, parsed.command);
        else this.#goTo(parsed);
        line = parsed.next;
      }
    } finally {
      this.#depth--;
    }
  }

  /** Says how many lines a command changed, if that is more than the option `report`. */
  report(count: number, what: string): void {
    if (this.global || count <= textOption(this.e, "report")) return;
    this.e.message(`${count} ${what.replace("lines", count === 1 ? "line" : "lines")}`);
  }

  /** Says what a `:substitute` did; under a `:global`, adds it to what that will say. */
  tally({ count, lines, noun }: Tally): void {
    const { e, global } = this;
    if (global) {
      const sum = global.tally ?? { count: 0, lines: 0 };
      global.tally = { count: sum.count + count, lines: sum.lines + lines, noun };
    } else if (noun === "match" || count > textOption(e, "report")) {
      e.message(
        `${plural(count, noun)} on ${plural(lines, "line")}`,
        noun === "match" ? "output" : "info",
      );
    }
  }

  /** Notes the start of a jump. A whole `:global` is one jump. */
  noteJump(): void {
    if (!this.global) noteJump(this.e);
  }

  /** Adds a pattern that was typed in a command to the history of `/`. */
  rememberPattern(source: string): void {
    if (!this.typed || this.global || !this.e.has("prompt")) return;
    const history = this.e.prompt.history("/"), old = history.indexOf(source);
    if (old >= 0) history.splice(old, 1);
    history.push(source);
  }

  /** Runs a named command, and waits until it has read its keys or kept its promise. */
  *call(name: string, ...args: unknown[]): Task {
    const result = yield* this.e.commands.call(name, { args });
    if (!(result instanceof Promise)) return;
    // The editor reports a broken promise itself, so here it only stops what would follow.
    if (!(yield* this.e.keys.wait(result.then(() => true, () => false)))) throw new Failure();
  }

  #goTo({ addresses, separator }: Parsed): void {
    const { e } = this, lines = linesOf(e, addresses), last = lines.at(-1);
    if (last === undefined) return;
    if (last < 0) throw new Failure("Invalid range");
    if (separator === "|" || this.lineMode && lines.length > 1) {
      return printLines(e, this.#checked(lines.at(-2) ?? last, last, false), "");
    }
    if (this.lineMode) this.#checked(last, last, false);
    this.noteJump();
    goToLine(e, last - 1);
  }

  *#execute(parsed: Parsed, command: Declared): Task {
    const { e } = this, { bang, register, flags } = parsed;
    const numbering = command.numbering?.(), { addresses } = parsed;
    const lines = (numbering ? numbersOf(addresses, numbering) : linesOf(e, addresses)).slice(-2);
    if (lines.length > 0 && !command.range && !command.count && !numbering) {
      throw new Failure(`:${command.full} takes no address`);
    }
    if (command.range && lines[0] > lines[1]) yield* this.#turnAround(lines);
    const extent = this.#extent(command, lines, parsed.count);
    // Spelled out, since under `:global` spreading costs more than a small edit does.
    const call: ExCall = {
      buffer: e.buffer,
      range: extent.range,
      addresses: extent.addresses,
      count: extent.count,
      relative: addresses.at(-1)?.steps[0]?.kind === "offset",
      bang,
      register,
      caller: this.caller,
      typed: this.typed && this.#depth === 1 && parsed.next === "" && e.keys.last.typed,
      argument: command.argument === "file" ? names.fileName(e, parsed.argument) : parsed.argument,
    };
    try {
      yield* this.call(command.id, call);
    } catch (error) {
      if (!e.options.get("confirm")) throw error;
      const again = yield* unsaved.confirmed(e, command, call, error, () => this.call("save"));
      yield* this.call(command.id, again);
    }
    if (flags) printLines(e, { start: e.cursor.line, end: e.cursor.line + 1 }, flags);
  }

  #extent(command: Declared, lines: number[], count: number | undefined) {
    const { e } = this, addresses = lines.length;
    if (!command.range) {
      const range = command.numbering && addresses > 0
        ? { start: lines[0] - 1, end: lines.at(-1)! }
        : defaultRange(e, command);
      return { range, addresses, count: count ?? lines.at(-1) };
    }
    const range = addresses === 0
      ? defaultRange(e, command)
      : this.#checked(lines[0], lines.at(-1)!, command.zero);
    const given = count === undefined ? addresses : Math.min(2, addresses + 1);
    const takesFolds = !this.global && (given === 2 || !AT_A_LINE.has(command.full));
    const named = takesFolds ? overFolds(e, range) : range;
    return {
      range: count === undefined ? named : counted(e, named, count),
      addresses: given,
      count,
    };
  }

  #checked(first: number, last: number, zero: boolean | undefined): Lines {
    if (first < 0 || first > last || last > 0 && !this.e.buffer.text.hasLine(last - 1)) {
      throw new Failure("Invalid range");
    }
    return { start: Math.max(0, first - 1), end: zero ? last : Math.max(1, last) };
  }

  *#turnAround(lines: number[]): Task {
    const { e } = this;
    if (this.global || this.script || this.lineMode || !this.typed || !e.has("prompt")) {
      throw new Failure("The range is backwards");
    }
    const answer = yield* e.prompt.choose("The range is backwards. Turn it around (y/n)?", "yn");
    if (answer !== "y") throw new Failure();
    lines.reverse();
  }
}

/** `count` lines from the last of a range, or as many as there are. */
export function counted(e: Editor, range: Lines, count: number): Lines {
  if (count < 1) throw new Failure("The count must be at least 1");
  const start = range.end - 1, { text } = e.buffer;
  return { start, end: text.hasLine(start + count - 1) ? start + count : text.lineCount };
}
