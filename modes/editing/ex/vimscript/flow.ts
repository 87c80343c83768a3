// Runs a script: its commands in order, and `:if`, `:while`, `:for` and `:try` around them.
// A branch that is not taken is still read, command by command, to find where it ends.
import { Failure, type Task, unlessFailure } from "../../../../core/mod.ts";
import type { Interpreter } from "../interpreter.ts";
import { LeftOut, NO_FUNCTIONS } from "../left-out.ts";
import defer * as conditions from "./conditions.ts";
import { type Keyword, Statements } from "./statements.ts";

export interface Manner {
  /** Is told of each failure that no `:try` catches. If it returns, the script goes on. */
  failed(failure: Failure, line: number, lines: number): void;
  /** Runs a command, in place of the interpreter. */
  run?(command: string, line: number): Task;
  readonly isEx?: boolean;
  /** What ends a line, if not every line break. */
  readonly lineEnd?: RegExp;
}

/** Why commands are passed over until the end of some block. */
type Leaving = "break" | "continue" | "finish" | { failure: Failure; line: number };

const DEEPEST = 50;

class Flow {
  #leaving: Leaving | undefined;
  /** A failure ends its line, and the loops around it. */
  #hasLineFailed = false;
  #failures = 0;
  readonly #open: string[] = [];

  constructor(
    private readonly ex: Interpreter,
    private readonly script: Statements,
    private readonly manner: Manner,
  ) {}

  /** Runs commands, or only reads them, up to one of some keywords or the script's end. */
  *block(isLive: boolean, ...enders: string[]): Task<Keyword | undefined> {
    const { script, ex } = this;
    while (!ex.ended && (this.#leaving !== "finish" || this.#open.includes("try"))) {
      if (script.rest === "") {
        if (!script.nextLine()) break;
        this.#hasLineFailed = false;
      }
      const keyword = script.keyword(), runs = this.#runs(isLive);
      if (keyword && enders.includes(keyword.name)) return keyword;
      if (keyword) yield* this.#steer(keyword, runs);
      else yield* this.#command(runs);
    }
  }

  #runs(isLive: boolean): boolean {
    return isLive && !this.#leaving && !this.#hasLineFailed;
  }

  #fail(failure: unknown, line: number): void {
    if (!(failure instanceof Failure)) throw failure;
    if (this.#open.includes("try")) return void (this.#leaving = { failure, line });
    this.manner.failed(failure, line, 1);
    if (failure instanceof LeftOut) return;
    this.#hasLineFailed = true;
    this.#failures++;
  }

  #attempt<T>({ line }: Keyword, run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      this.#fail(error, line);
    }
  }

  *#command(runs: boolean): Task {
    const { script, ex, manner } = this, { line, rest } = script, block = script.dropBlock();
    if (block) {
      if (runs) manner.failed(new LeftOut(block.what, NO_FUNCTIONS), line, block.lines);
      return;
    }
    const next = unlessFailure(() => ex.parse(rest))?.next;
    if (next === undefined) script.dropCommand();
    else script.rest = next;
    if (!runs) return;
    const command = rest.slice(0, rest.length - script.rest.length);
    try {
      yield* manner.run?.(command, line) ?? ex.run(command);
    } catch (error) {
      this.#fail(error, line);
    }
  }

  *#steer(keyword: Keyword, runs: boolean): Task {
    const { name, line } = keyword, open = this.#open;
    if (/^(?:if|while|for|try)$/.test(name)) {
      if (open.length >= DEEPEST) throw new Failure("Blocks are nested too deeply");
      const end = yield* name === "if"
        ? this.#branch(keyword, runs)
        : name === "try"
        ? this.#try(runs)
        : this.#loop(keyword, runs);
      // As in Vim, an `:if` in a map or an autocommand may do without its end.
      const isBrief = name === "if" && this.script.isOneLine;
      if (!end && !isBrief && !this.ex.ended && this.#leaving !== "finish") {
        this.#fail(new Failure(`Missing :end${name}`), line);
      }
    } else if (name === "finish" || /^(?:break|continue)$/.test(name) && open.includes("loop")) {
      if (runs) this.#leaving = name as Leaving;
    } else this.#fail(new Failure(`:${name} is outside a block that it could belong to`), line);
  }

  *#inside(kind: string, isLive: boolean, ...enders: string[]): Task<Keyword | undefined> {
    this.#open.push(kind);
    const end = yield* this.block(isLive, ...enders);
    this.#open.pop();
    return end;
  }

  *#branch(first: Keyword, isLive: boolean): Task<Keyword | undefined> {
    let head: Keyword | undefined = first;
    while (head && head.name !== "endif") {
      const { name, argument }: Keyword = head;
      // A condition that fails leaves every branch untaken.
      const holds: boolean | undefined = this.#runs(isLive) &&
        (name === "else" || this.#attempt(head, () => conditions.holds(this.ex, argument)));
      isLive &&= holds === false;
      head = yield* this.#inside("if", !!holds, "elseif", "else", "endif");
    }
    return head;
  }

  *#loop(head: Keyword, isLive: boolean): Task<Keyword | undefined> {
    const { ex } = this, { name, argument } = head, rewind = this.script.mark();
    const goesOn = isLive && this.#attempt(head, () => conditions.turns(ex, name, argument));
    for (const failures = this.#failures;; rewind()) {
      ex.e.checkpoint();
      const runs = !!goesOn && !!this.#attempt(head, goesOn);
      const end = yield* this.#inside("loop", runs, "endwhile", "endfor");
      if (!runs || !end) return end;
      const leaving = this.#leaving;
      if (leaving === "break" || leaving === "continue") this.#leaving = undefined;
      if (leaving && leaving !== "continue" || this.#failures > failures) return end;
    }
  }

  *#try(isLive: boolean): Task<Keyword | undefined> {
    const enders = ["catch", "finally", "endtry"];
    let head = yield* this.#inside("try", isLive, ...enders), isCaught = false;
    while (head?.name === "catch") {
      const thrown = this.#leaving, { argument } = head;
      const release: (() => void) | false | undefined = isLive && !isCaught &&
        typeof thrown === "object" &&
        this.#attempt(head, () => conditions.catching(this.ex, argument, thrown.failure));
      if (release) [this.#leaving, isCaught] = [undefined, true];
      head = yield* this.#inside("try", !!release, ...enders);
      if (release) release();
    }
    if (!isLive) {
      return head?.name === "finally" ? yield* this.#inside("try", false, "endtry") : head;
    }
    let pending = this.#leaving;
    this.#leaving = undefined;
    if (head?.name === "finally") head = yield* this.#inside("try", true, "endtry");
    [pending, this.#leaving] = [this.#leaving ?? pending, undefined];
    if (typeof pending === "object") this.#fail(pending.failure, pending.line);
    else this.#leaving = pending;
    return head;
  }
}

/** Runs each line of a text. */
export function* runScript(ex: Interpreter, text: string, manner: Manner): Task {
  const lines = text.replace(/\n$/, "").split(manner.lineEnd ?? "\n");
  const script = new Statements(lines, manner.isEx), outer = ex.script;
  ex.script = script.lines;
  try {
    yield* new Flow(ex, script, manner).block(true);
  } finally {
    ex.script = outer;
  }
}

/** Runs a text up to its first failure. */
export function runStrictly(ex: Interpreter, text: string, lineEnd?: RegExp): Task {
  return runScript(ex, text, {
    lineEnd,
    failed(failure) {
      throw failure;
    },
  });
}

/** The same for a text that was put together from values, where an escaped name may hold a line break. */
export const runComposed = (ex: Interpreter, text: string): Task =>
  runStrictly(ex, text, /(?<!\\)\n/);
