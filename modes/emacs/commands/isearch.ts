// Incremental search. Each key adds a step, so that Backspace can take any of them back.
import {
  compare,
  Failure,
  isPrintable,
  pos,
  type Position,
  type Range,
  type Stroke,
  type Task,
} from "../../../core/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import { quit, readPaste, showing } from "../ask.ts";
import { compile, find, hasCapital } from "../find.ts";
import { CHAR, charAfter, WORD, wordChars } from "../scan.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";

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

class Search {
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

/** Adds the text that follows the match to the query, up to where `end` says. */
function pull(search: Search, end: (from: Position) => Position): void {
  const from = search.step.match?.to ?? search.step.point;
  search.extendLiterally(search.s.document.slice(from, end(from)).toString());
}

function pullWordOrChar(search: Search): void {
  const { document } = search.s, word = new RegExp(`[${wordChars(document)}]`, "u");
  pull(search, (from) => {
    const next = CHAR.forward(document, from);
    const nearWord = [from, next].some((at) => word.test(charAfter(document, at)));
    return nearWord ? WORD.forward(document, from) : next;
  });
}

function abort(search: Search): void {
  const { steps, s } = search;
  if (search.step.problem) {
    while (search.step.problem) steps.pop();
    return;
  }
  s.point = steps[0].point;
  quit();
}

function recall(search: Search, direction: number): void {
  const { history } = search, index = history.lastIndexOf(search.step.query);
  const query = history.at(((index < 0 ? 0 : index) + direction) % history.length);
  if (query) search.revise({ query, match: undefined, point: search.steps[0].point });
}

/** Reads keys until the search ends, and gives the stroke that ended it, if that is still to run. */
function* steer(search: Search): Task<Stroke | undefined> {
  const { s } = search, { e } = s;
  while (!search.done) {
    const { point, pattern, match, problem } = search.step;
    s.point = point;
    const hide = e.search.show(pattern, problem ? undefined : match);
    try {
      const stroke = yield* showing(e, search.label, e.keys.stroke("isearch"));
      const [key] = stroke.keys;
      if (stroke.binding?.mode === "isearch") yield* stroke.run();
      else if (isPrintable(key)) search.extend(stroke.keys.join(""));
      else return stroke;
    } finally {
      hide();
    }
  }
}

export function isearchCommands(): CommandTable {
  let current: Search | undefined;

  function* run(s: Session, backward: boolean, regexp: boolean): Task<unknown> {
    const search = current = new Search(s, backward, regexp), origin = s.point;
    let last: Stroke | undefined;
    try {
      last = yield* steer(search);
    } finally {
      current = undefined;
    }
    const { history, step: { query } } = search;
    if (query && history.at(-1) !== query) history.push(query);
    if (!s.active && compare(origin, s.point) !== 0) s.pushMark(origin);
    s.note("isearch");
    return last && (yield* s.withArgument(undefined, last.run()));
  }

  const start = (doc: string, keys: string, backward: boolean, regexp: boolean): EmacsCommand => (
    { doc, keys: [keys], prefix: true, run: (s) => run(s, backward, regexp !== !!s.argument) }
  );
  const during = (doc: string, keys: string[], act: (search: Search) => unknown): EmacsCommand => ({
    doc,
    keys,
    mode: "isearch",
    prefix: true,
    run() {
      if (!current) throw new Failure("No incremental search is going on");
      return act(current);
    },
  });

  return {
    "isearch-forward": start("Search forward as you type.", "<C-s>", false, false),
    "isearch-backward": start("Search backward as you type.", "<C-r>", true, false),
    "isearch-forward-regexp": start("Search forward for a pattern.", "<C-M-s>", false, true),
    "isearch-backward-regexp": start("Search backward for a pattern.", "<C-M-r>", true, true),
    "isearch-repeat-forward": during(
      "Go to the next match; with nothing typed, search for the last text again.",
      ["<C-s>", "<C-M-s>"],
      (search) => search.repeat(false),
    ),
    "isearch-repeat-backward": during(
      "Go to the previous match.",
      ["<C-r>", "<C-M-r>"],
      (search) => search.repeat(true),
    ),
    "isearch-delete-char": during(
      "Take back the search's last key.",
      ["<BS>"],
      ({ steps }) => steps.length > 1 && steps.pop(),
    ),
    "isearch-exit": during("End the search here.", ["<CR>"], (search) => search.done = true),
    "isearch-abort": during(
      "Drop the part of the text that is not found; or else go back to where the search began.",
      ["<C-g>"],
      abort,
    ),
    "isearch-yank-word": during("Add the next word to the search.", ["<C-w>"], pullWordOrChar),
    "isearch-yank-kill": during(
      "Add the latest kill to the search.",
      ["<C-y>"],
      (search) => search.extendLiterally(search.s.kills.rotate(0).toString()),
    ),
    "isearch-paste": during("Add pasted text to the search.", ["<Paste>"], function* (search) {
      search.extendLiterally(yield* readPaste(search.s.e));
    }),
    "isearch-newline": during("Add a line break to the search.", ["<C-j>"], (search) => {
      search.extendLiterally("\n");
    }),
    "isearch-tab": during("Add a tab to the search.", ["<Tab>"], (search) => search.extend("\t")),
    "isearch-older": during("Search for an earlier text.", ["<M-p>"], (it) => recall(it, -1)),
    "isearch-newer": during("Search for a later text.", ["<M-n>"], (it) => recall(it, 1)),
    "isearch-toggle-case": during("Switch whether this search minds case.", ["<M-c>"], (search) => {
      const { query, regexp, ignoreCase = !hasCapital(query, regexp) } = search.step;
      search.revise({ ignoreCase: !ignoreCase });
    }),
    "isearch-toggle-regexp": during(
      "Switch between plain text and a pattern.",
      ["<M-r>"],
      (search) => search.revise({ regexp: !search.step.regexp }),
    ),
  };
}
