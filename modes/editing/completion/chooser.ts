// Going through a menu that the user has asked for, key by key.
import {
  type Editor,
  isPrintable,
  type Key,
  pos,
  type Stroke,
  type Task,
} from "../../../core/mod.ts";
import { accept } from "./accept.ts";
import type { Menu } from "./menu.ts";
import type { Offer } from "./offers.ts";
import type { Typist } from "./typist.ts";

/** What a menu lists. */
export interface Listing {
  readonly offers: readonly Offer[];
  /** The step that selects the first offer; with 0, none is until the user moves. */
  readonly step: number;
  /** Keys that take that step again. */
  readonly again?: readonly Key[];
  /** It is shown even if it has just one offer, and Ctrl-Y takes the first if none is selected. */
  readonly isRanked?: boolean;
  /** The offers after more has been typed or erased. */
  narrow(): Task<readonly Offer[]> | readonly Offer[];
  /** What other keys do after a selection, instead of ending the completion. */
  sequel?(keys: readonly Key[]): Task | undefined;
}

type Action = "next" | "previous" | "down" | "up" | "accept" | "enter" | "cancel" | "erase";

const COMMON: Record<Key, Action> = {
  "<C-n>": "next",
  "<C-p>": "previous",
  "<Down>": "down",
  "<Up>": "up",
  "<BS>": "erase",
};
const VI: Record<Key, Action> = {
  ...COMMON,
  "<C-y>": "accept",
  "<CR>": "enter",
  "<C-e>": "cancel",
};
const EMACS: Record<Key, Action> = {
  ...COMMON,
  "<M-n>": "next",
  "<M-p>": "previous",
  "<CR>": "accept",
  "<Tab>": "accept",
  "<C-g>": "cancel",
};
const STEPS: Partial<Record<Action, number>> = { next: 1, previous: -1, down: 1, up: -1 };
/** Milliseconds until the selected item is resolved, so that those passed on the way are not. */
const LINGER = 30;

export class Chooser {
  #offers: readonly Offer[] = [];
  /** Indexes into the offers, whose number stands for what was typed. Arrows only select. */
  #selected = 0;
  #inserted = 0;
  /** What was typed, from the column `#from` on. */
  #typed = "";
  #from = 0;
  #isOver = false;
  readonly #abort = new AbortController();
  #cancelResolving = (): void => {};

  constructor(
    private readonly e: Editor,
    private readonly menu: Menu,
    private readonly typist: Typist,
    private readonly listing: Listing,
  ) {}

  *run(): Task {
    const { listing } = this;
    let ending: Task<unknown> | undefined;
    try {
      this.#list(listing.offers);
      if (listing.step !== 0) this.#move(listing.step, true);
      while (!ending && this.#offers.length > 0) {
        this.#show();
        ending = yield* this.#handle(yield* this.e.keys.stroke(this.e.mode));
      }
    } finally {
      this.#isOver = true;
      this.#cancelResolving();
      this.menu.hide();
      if (!this.#offers[this.#inserted]) this.#abort.abort();
    }
    if (ending) yield* ending;
  }

  /** Gives what is left to do, if the keys close the menu. */
  *#handle(stroke: Stroke): Task<Task<unknown> | undefined> {
    const { listing } = this, [key] = stroke.keys, count = this.#offers.length;
    const action = (this.e.mode === "emacs" ? EMACS : VI)[key];
    const isArrow = action === "down" || action === "up", isTyped = this.#selected === count;
    const step = listing.again?.includes(key) ? listing.step || 1 : STEPS[action];
    if (step && (!isArrow || this.#isShown)) return void this.#move(step, !isArrow);
    if (action === "cancel") return this.#end(count);
    if (action === "accept") return this.#end(isTyped && listing.isRanked ? 0 : this.#selected);
    if (action === "enter" && this.#inserted !== this.#selected) return this.#end(this.#selected);
    if (this.#inserted < count) return listing.sequel?.(stroke.keys) ?? this.#typeOn(stroke);
    if (action !== "erase" && !isPrintable(key)) return stroke.run();
    yield* stroke.run();
    const offers = listing.narrow();
    this.#list("length" in offers ? offers : yield* offers);
  }

  get #isShown(): boolean {
    return this.#offers.length > 1 || !!this.listing.isRanked;
  }

  #list(offers: readonly Offer[]): void {
    const { cursor, buffer } = this.e;
    this.#offers = offers;
    this.#selected = this.#inserted = offers.length;
    this.#from = Math.min(cursor.col, ...offers.map(({ from }) => from));
    this.#typed = buffer.text.lineSlice(cursor.line, this.#from, cursor.col);
  }

  #show(): void {
    const { e, menu } = this, offers = this.#offers, offer = offers[this.#selected];
    const anchor = pos(e.cursor.line, offers[0].from);
    if (this.#isShown) menu.show(offers, anchor, this.#selected);
    this.#cancelResolving();
    if (!offer || offer.isResolved) return;
    const showAgain = () => this.#isOver || this.#show();
    // The promise is not returned, or --batch would wait for it without a limit.
    this.#cancelResolving = e.after(
      LINGER,
      () => void offer.resolve(this.#abort.signal).then(showAgain),
    );
  }

  #move(step: number, inserts: boolean): void {
    const { length } = this.#offers, places = length + 1;
    const isSole = length === 1 && this.listing.isRanked;
    this.#selected = isSole ? 0 : (this.#selected + step + places) % places;
    if (inserts) this.#insert(this.#selected);
  }

  #textAt(index: number): string {
    const offer = this.#offers[index], typed = this.#typed;
    return offer ? typed.slice(0, offer.from - this.#from) + offer.preview : typed;
  }

  #insert(index: number): void {
    if (index === this.#inserted) return;
    const old = this.#textAt(this.#inserted), fresh = this.#textAt(this.#inserted = index);
    const typed = this.#typed;
    const kept = old.startsWith(typed) && fresh.startsWith(typed) ? typed.length : 0;
    this.typist.retype(old.slice(kept), fresh.slice(kept));
  }

  *#end(index: number): Task {
    this.#insert(index);
    if (index < this.#offers.length) yield* accept(this.e, this.#offers[index], this.typist, true);
  }

  *#typeOn(stroke: Stroke): Task {
    // Erasing says that this was not the word, so it should bring no import.
    const isErasing = ["<BS>", "<C-h>", "<C-w>", "<C-u>", "<M-BS>"].includes(stroke.keys[0]);
    if (!isErasing) yield* accept(this.e, this.#offers[this.#inserted], this.typist, false);
    yield* stroke.run();
  }
}
