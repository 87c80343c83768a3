// The commands that ask for a menu.
import {
  type Call,
  compare,
  type Editor,
  Failure,
  type Key,
  type Task,
} from "../../../core/mod.ts";
import type { Automatic } from "./automatic.ts";
import { Chooser, type Listing } from "./chooser.ts";
import type { Inquiry } from "./inquiry.ts";
import type { Menu } from "./menu.ts";
import { narrowed, Offer } from "./offers.ts";
import type { Sources } from "./sources.ts";
import { files, lines, type TextSource, words } from "./text-sources.ts";
import { plainTypist, type Typist } from "./typist.ts";
import { waitFor } from "./waiting.ts";

/** Milliseconds for which typing waits for the sources: after Ctrl-X Ctrl-O, and after other keys. */
const PATIENCE = 2000, MOMENT = 400;
const DIRECTIONS: Record<Key, number> = { "<C-n>": 1, "<C-p>": -1 };

export function defineCommands(
  e: Editor,
  sources: Sources,
  menu: Menu,
  automatic: Automatic,
): void {
  const choose = (typist: Typist, listing: Listing) =>
    automatic.pausedFor(new Chooser(e, menu, typist, listing).run());

  /** Completes from the text or the files, with what starts as typed, nearest first. */
  function fromText(
    typist: Typist,
    source: TextSource,
    step: number,
    start = source.start(e),
  ): Task {
    const { buffer, cursor } = e, { sequel, again } = source;
    const found = source.find(e, start, buffer.text.read(start, cursor), step);
    if (found.length === 0) throw new Failure(`There is no ${source.noun} to complete this with`);
    const offers = (step > 0 ? found : found.reverse())
      .map((label) => new Offer({ label }, start.col, cursor));
    function* goOn(step: number): Task {
      if (sequel!.onNewLine) typist.newLine();
      const from = sequel!.onNewLine ? e.cursor : start;
      yield* fromText(typist, { ...source, find: sequel!.find }, step, from);
    }
    return choose(typist, {
      offers,
      step,
      again: again ? [again] : ["<M-/>"],
      narrow() {
        if (compare(e.cursor, cursor) < 0 || compare(source.start(e), start) !== 0) return [];
        const typed = buffer.text.read(start, e.cursor);
        const longer = offers.filter(({ text }) => text !== typed);
        const fitting = narrowed(step > 0 ? longer : longer.reverse(), () => typed);
        return step > 0 ? fitting : fitting.reverse();
      },
      sequel: ([first, second]) =>
        sequel && first === "<C-x>" && (again ? second === again : second in DIRECTIONS)
          ? goOn(DIRECTIONS[second] ?? step)
          : undefined,
    });
  }

  function fromSources(typist: Typist, inquiry: Inquiry, offers: Offer[], isAsked: boolean): Task {
    return choose(typist, {
      offers,
      step: isAsked && offers.length > 1 ? 0 : 1,
      again: isAsked ? ["<C-o>", "<M-Tab>"] : [],
      isRanked: true,
      *narrow() {
        if (!inquiry.isCurrent) return [];
        const latest = sources.askAgain();
        yield* waitFor(e, latest.pending, MOMENT);
        return latest.offers(!isAsked);
      },
    });
  }

  /** Goes into the menu that opens by itself, whether or not that has happened yet. */
  function* next(typist: Typist): Task {
    const inquiry = sources.askAsTyped();
    if (!menu.isOpen) yield* waitFor(e, inquiry?.pending, MOMENT);
    const offers = inquiry?.offers(true) ?? [];
    if (offers.length > 0) yield* fromSources(typist, inquiry!, offers, false);
    else yield* fromText(typist, words, 1);
  }

  function* ask(typist: Typist): Task {
    if (sources.serving(e.buffer).length === 0) {
      throw new Failure(`No language server or other source completes in ${e.buffer.name}`);
    }
    const inquiry = sources.askAll();
    yield* waitFor(e, inquiry.pending, PATIENCE);
    const offers = inquiry.offers(false);
    if (offers.length > 0) return yield* fromSources(typist, inquiry, offers, true);
    if (inquiry.pending) {
      automatic.await(inquiry);
      throw new Failure("No completions have come yet");
    }
    throw inquiry.error ?? new Failure("There is nothing to complete this with");
  }

  const commands: Record<string, [doc: string, run: (typist: Typist) => Task]> = {
    "next": ["Take the menu's first item, or else the next word that fits.", next],
    "ask": ["Ask the language servers and other sources for completions.", ask],
    "next-word": ["Complete with the next word that fits.", (by) => fromText(by, words, 1)],
    "previous-word": ["Complete with the last word that fits.", (by) => fromText(by, words, -1)],
    "line": ["Complete with the last line that fits.", (by) => fromText(by, lines, -1)],
    "file": ["Complete the name of a file.", (by) => fromText(by, files, 1)],
  };
  for (const [name, [doc, run]] of Object.entries(commands)) {
    e.commands.define(`completion.${name}`, {
      doc,
      run: ({ args: [typist] }: Call) =>
        run(typeof typist === "object" ? typist as Typist : plainTypist(e)),
    });
  }
}
