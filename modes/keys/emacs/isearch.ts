// The state of an incremental search. Each key adds a step, so that Backspace can take any back.
import { compare, Failure, pos, type Position, type Range } from "../../../core/mod.ts";
import type { Pattern } from "../../editing/search/mod.ts";
import { compile, find, hasCapital } from "./find.ts";
import { CHAR } from "./scan.ts";
import type { Session } from "./session.ts";

interface Step {
  readonly query: string;
  readonly backward: boolean;
  readonly regexp: boolean;
  readonly ignoreCase?: boolean;
  /** The last match that was found, which is an earlier query's while this one fails. */
  readonly match?: Range;
  readonly pattern?: Pattern;
  readonly point: Position;
  /** Where the search was last repeated from. A backward match does not grow past it. */
  readonly barrier: Position;
  readonly problem?: "Failing" | "Incomplete";
  readonly wrapped?: boolean;
}

export class Search {
  readonly steps: Step[];
  done = false;

  constructor(readonly s: Session, backward: boolean, regexp: boolean) {
    this.steps = [{ query: "", backward, regexp, point: s.point, barrier: s.point }];
  }

  get step(): Step {
    return this.steps.at(-1)!;
  }

  get history(): string[] {
    return this.s.e.prompt.history(this.step.regexp ? "/" : "isearch");
  }

  get label(): string {
    const { problem, wrapped, regexp, backward, query } = this.step;
    const words = [problem, wrapped && "Wrapped", regexp && "Regexp", "I-search"];
    return `${[...words, backward && "backward"].filter(Boolean).join(" ")}: ${query}`;
  }

  /** Searches for another query, staying at the present match if that still fits. */
  revise(change: Partial<Step>): void {
    const step = { ...this.step, ...change }, { document } = this.s;
    this.#try(step, (pattern) => {
      if (!step.backward) return find(document, pattern, step.match?.from ?? step.point, false);
      if (!step.match) return find(document, pattern, step.point, true);
      const here = pattern.next(document.buffer.text, step.match.from, step.match.from.line + 1);
      const fits = here && compare(here.from, step.match.from) === 0 &&
        (step.wrapped || compare(here.to, step.barrier) <= 0);
      return fits ? here : find(document, pattern, step.match.to, true);
    });
  }

  extend(text: string): void {
    this.revise({ query: this.step.query + text });
  }

  /** Adds text as it is, and does not let its capitals make the search mind case. */
  extendLiterally(text: string): void {
    const { query, regexp } = this.step;
    const folded = hasCapital(query, regexp) ? text : text.toLowerCase();
    this.extend(regexp ? folded.replace(/[\\.*[^$~]/g, "\\$&").replaceAll("\n", "\\n") : folded);
  }

  repeat(backward: boolean): void {
    const { step, s: { document } } = this, turns = backward !== step.backward;
    const query = step.query || (turns ? "" : this.history.at(-1) ?? "");
    const wraps = !turns && step.problem === "Failing";
    let from = wraps ? (backward ? document.end : pos(0)) : step.point;
    if (!wraps && step.match && compare(step.match.from, step.match.to) === 0) {
      from = (backward ? CHAR.backward : CHAR.forward)(document, from);
    }
    const next = { ...step, query, backward, barrier: step.point, wrapped: step.wrapped || wraps };
    this.#try(next, (pattern) => find(document, pattern, from, backward));
  }

  #try(step: Step, look: (pattern: Pattern) => Range | undefined): void {
    if (step.query === "") return void this.steps.push(step);
    let pattern: Pattern;
    try {
      pattern = compile(this.s.e, step.query, { ...step, lax: true });
    } catch (error) {
      if (!(error instanceof Failure && step.regexp)) throw error;
      return void this.steps.push({ ...step, problem: "Incomplete" });
    }
    const match = look(pattern);
    if (match) {
      const point = step.backward ? match.from : match.to;
      this.steps.push({ ...step, pattern, match, point, problem: undefined });
    } else {
      this.steps.push({ ...step, pattern, problem: "Failing" });
      this.s.e.keys.flush();
    }
  }
}
