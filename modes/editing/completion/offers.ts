// Items, with what the menu needs to know of each, and their order.
import type { Position } from "../../../core/mod.ts";
import type { CompletionDetails, CompletionItem } from "./api.ts";
import { fit, LOOSE } from "./fuzzy.ts";

export const MOST_ITEMS = 1000;

export class Offer {
  /** The characters of the label that match what is typed. */
  matched: readonly number[] = [];
  /** The item's own, and what resolving has added. */
  details: CompletionDetails;
  isResolved: boolean;
  #resolving: Promise<void> | undefined;

  /** It replaces from the column `from` to `ahead` units after the cursor, then at `askedAt`. */
  constructor(
    readonly item: CompletionItem,
    readonly from: number,
    readonly askedAt: Position,
    readonly ahead = 0,
  ) {
    this.details = item;
    this.isResolved = !item.resolve;
  }

  get text(): string {
    return this.item.text ?? this.item.label;
  }

  /** What stands in the text while it is selected. */
  get preview(): string {
    return this.text.split("\n", 1)[0];
  }

  /** An item that cannot be resolved is still good for what it has. */
  resolve(signal: AbortSignal): Promise<void> {
    return this.#resolving ??= Promise.try(() => this.item.resolve?.(signal))
      .catch(() => undefined).then((more) => {
        const { detail, documentation, edits } = this.item;
        this.isResolved = true;
        this.details = {
          detail: more?.detail ?? detail,
          documentation: more?.documentation ?? documentation,
          edits: more?.edits ?? edits,
        };
      });
  }
}

/** The offer for a source's item, unless its range is not around the cursor. */
export function offerOf(item: CompletionItem, start: Position, cursor: Position): Offer[] {
  const { from, to } = item.range ?? { from: start, to: cursor };
  if (typeof item.label !== "string") throw new TypeError("A completion item needs a label");
  if (from.line !== cursor.line || from.col > cursor.col) return [];
  const ahead = to.line === cursor.line ? Math.max(0, to.col - cursor.col) : 0;
  return [new Offer(item, from.col, cursor, ahead)];
}

/** In the order that their source wants. */
export function inSourceOrder(offers: Offer[]): Offer[] {
  const keyOf = ({ item }: Offer) => item.sortText ?? item.label;
  return offers.sort((a, b) => keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b)));
}

/** Those that fit what is typed from their column on, best first, and otherwise in the same order. */
export function narrowed(offers: readonly Offer[], typedFrom: (col: number) => string): Offer[] {
  const typed = new Map<number, string>(), fitting: { offer: Offer; cost: number }[] = [];
  for (const offer of offers) {
    const { from, item: { label, filterText = label } } = offer;
    if (!typed.has(from)) typed.set(from, typedFrom(from));
    const found = fit(typed.get(from)!, filterText);
    if (!found) continue;
    offer.matched = filterText === label ? found.positions : [];
    fitting.push({ offer, cost: found.cost });
  }
  const close = fitting.filter(({ cost }) => cost < LOOSE);
  return (close.length > 0 ? close : fitting).sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_ITEMS).map(({ offer }) => offer);
}
