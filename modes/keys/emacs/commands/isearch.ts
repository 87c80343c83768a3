import {
  compare,
  Failure,
  isPrintable,
  type Position,
  type Stroke,
  type Task,
} from "../../../../core/mod.ts";
import { quit, showing } from "../ask.ts";
import { hasCapital } from "../find.ts";
import { Search } from "../isearch.ts";
import { CHAR, charAfter, WORD, wordChars } from "../scan.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";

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
      // A buffer's own keys, such as Enter in the help, must not hide those of the search.
      const hidden = e.keys.bindings().findLast(({ mode, keys }) =>
        mode === "isearch" && keys[0] === key
      );
      if (stroke.binding?.mode === "isearch") yield* stroke.run();
      else if (typeof hidden?.run === "string") yield* e.commands.call(hidden.run, stroke);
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
    "isearch-paste": during("Add pasted text to the search.", ["<Paste>"], (search) => {
      search.extendLiterally(search.s.e.keys.last.text ?? "");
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
