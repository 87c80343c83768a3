// The sources' answers for one word that is being typed.
import { type Buffer, compare, type Editor, pos, type Position } from "../../../core/mod.ts";
import type { CompletionList, CompletionRequest, CompletionSourceSpec } from "./api.ts";
import { inSourceOrder, narrowed, Offer, offerOf } from "./offers.ts";
import { nearbyWords, pathsAtCursor, wordStart } from "./text-sources.ts";

type Reason = Pick<CompletionRequest, "reason" | "trigger">;

interface Question {
  /** What had been typed of the word. */
  readonly typed: string;
  readonly abort: AbortController;
  /** Until the answer comes, those of the question before. */
  offers: readonly Offer[];
  incomplete?: boolean;
  pending?: Promise<void>;
}

/** More of one answer are dropped. */
const LONGEST_LIST = 100_000;
/** After these comes a member's name, which the sources know and the words around do not. */
const MEMBER = /(\.|->|::)$/;

export class Inquiry {
  readonly buffer: Buffer;
  readonly start: Position;
  /** What a source failed with, if one did. */
  error: unknown;
  readonly #questions = new Map<CompletionSourceSpec, Question>();
  #fromText: Offer[] | undefined;

  /** `answered` is called for each answer that comes later than its question. */
  constructor(private readonly e: Editor, private readonly answered: () => void) {
    this.buffer = e.buffer;
    this.start = wordStart(e);
  }

  /** Whether the cursor is still at the end of the same word. */
  get isCurrent(): boolean {
    return this.e.buffer === this.buffer && compare(wordStart(this.e), this.start) === 0;
  }

  /** Resolves when every source has answered; `undefined` if they have. */
  get pending(): Promise<unknown> | undefined {
    const waiting = [...this.#questions.values()].flatMap(({ pending }) => pending ?? []);
    return waiting.length > 0 ? Promise.all(waiting) : undefined;
  }

  /** Asks a source, unless its last answer holds for what is typed now. */
  ask(source: CompletionSourceSpec, why: Reason): void {
    const { buffer, start, e: { cursor } } = this, typed = buffer.text.read(start, cursor);
    const old = this.#questions.get(source), goesOn = old && typed.startsWith(old.typed);
    if (goesOn && (!old.incomplete || typed === old.typed)) return;
    old?.abort.abort();
    const abort = new AbortController(), { signal } = abort;
    const question: Question = { typed, abort, offers: old?.offers ?? [] };
    this.#questions.set(source, question);
    const take = (list: CompletionList | undefined) => {
      const items = list?.items.slice(0, LONGEST_LIST) ?? [];
      question.offers = inSourceOrder(items.flatMap((item) => offerOf(item, start, cursor)));
      question.incomplete = list?.incomplete;
    };
    const fail = (error: unknown) => void (signal.aborted || (this.error = error));
    try {
      const reason: Reason = goesOn ? { reason: "incomplete" } : why;
      const answer = source.complete({ buffer, cursor, start, signal, ...reason });
      if (!(answer instanceof Promise)) return take(answer);
      question.pending = answer.then(take).catch(fail).then(() => {
        question.pending = undefined;
        if (!signal.aborted) this.answered();
      });
    } catch (error) {
      fail(error);
    }
  }

  /** What fits now, best first. If the sources have anything, `withText` adds words and paths. */
  offers(withText: boolean): Offer[] {
    const { text } = this.buffer, { cursor } = this.e;
    const answers = [...this.#questions.values()].flatMap(({ offers }) => offers);
    const typedFrom = (col: number) => text.read(pos(cursor.line, col), cursor);
    const found = narrowed(answers, typedFrom);
    if (!withText || found.length === 0) return found;
    const known = new Set(found.flatMap(({ item, text }) => [item.label, text]));
    const others = (this.#fromText ??= this.#textOffers()).filter(({ text, from }) =>
      !known.has(text) && from < cursor.col && text !== typedFrom(from)
    );
    return narrowed([...found, ...others], typedFrom);
  }

  close(): void {
    for (const { abort } of this.#questions.values()) abort.abort();
  }

  #textOffers(): Offer[] {
    const { e, start } = this, { from, names } = pathsAtCursor(e);
    const before = this.buffer.text.lineSlice(start.line, Math.max(0, start.col - 2), start.col);
    const words = MEMBER.test(before) ? [] : nearbyWords(e, start);
    return [
      ...names.map((label) => new Offer({ label, kind: "path" }, from, e.cursor)),
      ...words.map((label) => new Offer({ label, kind: "word" }, start.col, e.cursor)),
    ];
  }
}
