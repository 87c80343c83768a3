import type { Buffer } from "./buffer.ts";
import { type Change, mapPosition } from "./change.ts";
import type { Mark } from "./mark.ts";
import { between, compare, pos, type Position, type Range } from "./position.ts";
import type { Placed } from "./range-tree.ts";
import defer * as ranges from "./range-tree.ts";
import type { Dispose, Scope } from "./scope.ts";
import defer * as checks from "./view/checks.ts";
import type { StyledPart, StyledText } from "./view/styled.ts";

/** The lines from `start` up to `end`. */
export interface LineRange {
  /** The first line's index. */
  readonly start: number;
  /** The index after the last line's. */
  readonly end: number;
}

/**
 * A range of a buffer that moves with its changes, and what is drawn there. It goes when all of its
 * text is deleted, unless it `grows`.
 */
export interface Decoration<T = unknown> extends Range {
  /** A face over its text. An empty range covers one cell. */
  readonly face?: string;
  /** A face under the whole rows of its lines. */
  readonly lineFace?: string;
  /**
   * One or two cells in the margin beside its lines, or beside a closed fold that hides them. Of
   * several, the highest layer's last shows.
   */
  readonly sign?: StyledPart;
  /** Text that is shown just before `from`, and is not part of the buffer. */
  readonly inline?: StyledText;
  /** Text that is shown after the end of its first line. */
  readonly after?: StyledText;
  /** Rows that are shown above its first line. For rows at the very end, start at `lineCount`. */
  readonly above?: readonly StyledText[];
  /** Its lines are not shown. A text is shown in their place, as one row. */
  readonly hides?: true | StyledText;
  /** Text that is inserted at either end becomes part of it, and it stays when it is emptied. */
  readonly grows?: boolean;
  /** Yours, to know it by. */
  readonly data?: T;
}

/** How a layer is drawn. */
export interface DecorationLayerOptions {
  /** Layers with higher numbers are drawn over the others. The default is 0. */
  readonly order?: number;
}

/** What a buffer's decorations are wanted for. The kinds that are absent cost a frame nothing. */
export type Use = "any" | "sign" | "rows" | "hides";

const USES: Record<Use, (decoration: Decoration) => unknown> = {
  any: () => true,
  sign: ({ sign }) => sign,
  rows: ({ inline, above }) => inline ?? above,
  hides: ({ hides }) => hides,
};
const ALL_USES = Object.keys(USES) as Use[];
const EVERY_LINE: LineRange = { start: 0, end: Infinity };

function follow({ from, to, value }: Placed<Decoration>, change: Change): Range | undefined {
  const { linewise, end } = change, isEmpty = compare(from, to) === 0;
  if (linewise) {
    const isGone = (at: Position) => at.line >= end.line && at.line < change.to.line;
    if (isGone(from) && isGone(to) && !value.grows) return undefined;
    const start = mapPosition(from, change);
    const isCut = isGone(to) && start.line < end.line;
    return between(start, isCut ? pos(end.line - 1, Infinity) : mapPosition(to, change));
  }
  const isInside = compare(change.from, from) < 0 && compare(to, change.to) < 0;
  const start = mapPosition(from, change, value.grows ? "before" : "after");
  const stop = mapPosition(to, change, value.grows ? "after" : "before");
  if (compare(start, stop) < 0) return { from: start, to: stop };
  return value.grows || isEmpty && !isInside ? { from: start, to: start } : undefined;
}

const current = <T>({ from, to, value }: Placed<Decoration<T>>): Decoration<T> => (
  { ...value, from, to }
);

function checked<T>(decorations: Iterable<Decoration<T>>): Decoration<T>[] {
  const all = [...decorations];
  for (const decoration of all) checks.checkDecoration(decoration);
  return all;
}

/** One layer's decorations in one buffer. */
class Sheet {
  readonly counts: Record<Use, number> = { any: 0, sign: 0, rows: 0, hides: 0 };
  readonly tree = new ranges.RangeTree<Decoration>((placed, change) => {
    const range = follow(placed, change);
    if (!range) this.count(placed.value, -1);
    else if (placed.value.above && change.to.line !== change.from.line) this.reshaped();
    return range;
  }, USES.sign);
  readonly #follower: Mark;

  constructor(buffer: Buffer, readonly order: number, private readonly reshaped: () => void) {
    this.#follower = buffer.mark(pos(0), (at, change) => (this.tree.changed(change), at));
  }

  count(decoration: Decoration, by: number): void {
    for (const use of ALL_USES) if (USES[use](decoration)) this.counts[use] += by;
    if (USES.rows(decoration)) this.reshaped();
  }

  dispose(): void {
    this.#follower.dispose();
    if (this.counts.rows > 0) this.reshaped();
  }
}

export class DecorationStore {
  /** Grows when rows that were laid out may be wrong. */
  version = 0;
  /** For each buffer, each layer's sheet, from the lowest. */
  readonly #sheets = new Map<Buffer, Map<object, Sheet>>();

  constructor(readonly invalidate: () => void) {}

  has(buffer: Buffer, use: Use): boolean {
    const sheets = this.#sheets.get(buffer);
    if (sheets) { for (const sheet of sheets.values()) if (sheet.counts[use] > 0) return true; }
    return false;
  }

  /** The decorations of all layers that touch some lines, from the lowest layer. */
  list(buffer: Buffer, use: Use, start: number, end: number): Decoration[] {
    const found: Decoration[] = [];
    for (const { counts, tree } of this.#sheets.get(buffer)?.values() ?? []) {
      if (counts[use] === 0) continue;
      for (const placed of tree.list(start, end)) {
        if (USES[use](placed.value)) found.push(current(placed));
      }
    }
    return found;
  }

  /** The one sign that shows for some lines, at a cost of log n however many they have. */
  sign(buffer: Buffer, start: number, end: number): StyledPart | undefined {
    let sign: StyledPart | undefined;
    for (const { tree } of this.#sheets.get(buffer)?.values() ?? []) {
      sign = tree.lastNotable(start, end)?.sign ?? sign;
    }
    return sign;
  }

  find(buffer: Buffer, layer: object): Sheet | undefined {
    return this.#sheets.get(buffer)?.get(layer);
  }

  create(buffer: Buffer, layer: object, order: number): Sheet {
    const sheet = new Sheet(buffer, order, () => this.version++);
    const sheets = [...this.#sheets.get(buffer) ?? [], [layer, sheet] as const];
    this.#sheets.set(buffer, new Map(sheets.sort(([, a], [, b]) => a.order - b.order)));
    return sheet;
  }

  clear(layer: object, only?: Buffer): void {
    for (const sheets of only ? [this.#sheets.get(only)] : this.#sheets.values()) {
      sheets?.get(layer)?.dispose();
      if (sheets?.delete(layer)) this.invalidate();
    }
  }

  closed(buffer: Buffer): void {
    this.#sheets.delete(buffer);
  }
}

/** The decorations that one plugin keeps for one purpose, in any buffers. */
export class DecorationLayer<T = unknown> {
  /** Takes all of its decorations away for good. Unloading the plugin does the same. */
  readonly dispose: Dispose;
  readonly #store: DecorationStore;
  readonly #order: number;
  #isDisposed = false;

  /** @internal */
  constructor(store: DecorationStore, scope: Scope, order: number) {
    this.#store = store;
    this.#order = order;
    this.dispose = scope.own(() => {
      this.#isDisposed = true;
      this.clear();
    });
  }

  /** Adds decorations to a buffer. */
  add(buffer: Buffer, decorations: Iterable<Decoration<T>>): void {
    this.#add(buffer, checked(decorations));
  }

  #add(buffer: Buffer, decorations: readonly Decoration<T>[]): void {
    if (this.#isDisposed) return;
    for (const decoration of decorations) {
      const sheet = this.#store.find(buffer, this) ?? this.#store.create(buffer, this, this.#order);
      sheet.tree.add(decoration, decoration);
      sheet.count(decoration, 1);
    }
    this.#store.invalidate();
  }

  /** Puts decorations in place of all that it has in a buffer, or of those that touch some lines. */
  replace(buffer: Buffer, decorations: Iterable<Decoration<T>>, lines?: LineRange): void {
    const fresh = checked(decorations);
    if (lines) this.remove(buffer, () => true, lines);
    else this.clear(buffer);
    this.#add(buffer, fresh);
  }

  /** Its decorations in a buffer, or those that touch some lines, as they are now and in order. */
  list(buffer: Buffer, { start, end }: LineRange = EVERY_LINE): Decoration<T>[] {
    const found = this.#store.find(buffer, this)?.tree.list(start, end) ?? [];
    return found.map(current).sort((a, b) => compare(a.from, b.from)) as Decoration<T>[];
  }

  /** Removes those that `test` picks, in a buffer or among those that touch some lines. */
  remove(
    buffer: Buffer,
    test: (decoration: Decoration<T>) => boolean,
    { start, end }: LineRange = EVERY_LINE,
  ): void {
    const sheet = this.#store.find(buffer, this);
    // All are judged first, since a test that threw would leave the tree half rebuilt.
    const verdicts = sheet?.tree.list(start, end).map((it) => test(current(it) as Decoration<T>));
    let index = 0;
    sheet?.tree.remove(start, end, (placed) => {
      const goes = verdicts![index++];
      if (goes) sheet.count(placed.value, -1);
      return goes;
    });
    this.#store.invalidate();
  }

  /** Removes all of its decorations from one buffer, or from every one. */
  clear(buffer?: Buffer): void {
    this.#store.clear(this, buffer);
  }
}

/** `e.decorations`: faces, signs and text that are tied to ranges of a buffer. */
export interface Decorations {
  /** Makes a layer. A change costs it log n, and a frame only what is in view. */
  layer<T = unknown>(options?: DecorationLayerOptions): DecorationLayer<T>;
}
