import { type Buffer, type Editor, Failure, type Mark, pos, type Task } from "../../../core/mod.ts";
import { goToLine, noteJump } from "../../editing/ex/mod.ts";
import { atCharColumn, charColumn, memoised, noteFoldEntry } from "../../text/mod.ts";
import { switchQuietly } from "../buffers/mod.ts";
import type { QuickfixEntry } from "./api.ts";

/** A list's own entry. Its text changes when an edit of it is saved. */
export interface Entry extends QuickfixEntry {
  text: string;
}

export const MOST_ENTRIES = 500_000;
/** A search lists this much of a line. */
export const LONGEST_TEXT = 2000;
/** Each mark adds to the cost of every edit, so only this many places in a buffer follow edits. */
const MOST_MARKS = 500;
const NO_PLACES = "The list has no places; :make or :grep fills it";

/** The places that one `:make`, `:grep` or plugin found, and which of them is current. */
export class PlaceList {
  index = 0;
  readonly #byPath: Map<string | undefined, Entry[]>;
  readonly #marks = new Map<Buffer, Map<Entry, Mark>>();
  /** Where edits left the places that no mark follows any more. */
  readonly #moved = new Map<Entry, number>();

  constructor(private readonly e: Editor, public entries: readonly Entry[], readonly title = "") {
    this.#byPath = Map.groupBy(entries, ({ place }) => place?.path);
    this.index = Math.max(0, entries.findIndex(({ place }) => place));
  }

  /** The indexes of the entries that name a place. */
  places(): number[] {
    return [...this.entries.keys()].filter((index) => this.entries[index].place);
  }

  /** Those at which the list goes on to another file; or with `-1`, those just before. */
  fileEdges(side: 1 | -1 = 1): number[] {
    const pathAt = (index: number) => this.entries[index]?.place?.path;
    return this.places().filter((index, i, all) => pathAt(index) !== pathAt(all[i - side]));
  }

  /** The index of the place `count` after the current one, or before if negative; or the furthest. */
  step(count: number, among?: readonly number[]): number {
    const { entries } = this, by = count < 0 ? -1 : 1, wanted = among && new Set(among);
    let found: number | undefined, left = Math.max(1, Math.abs(count));
    for (let index = this.index + by; entries[index] && left > 0; index += by) {
      if (wanted ? wanted.has(index) : entries[index].place) [found, left] = [index, left - 1];
    }
    if (found !== undefined) return found;
    throw new Failure(entries[this.index]?.place || this.places()[0] ? "No more items" : NO_PLACES);
  }

  /**
   * The same from the cursor, among the places in its buffer. With `byLines`, each line has only
   * its first place.
   */
  near(count: number, byLines: boolean): number {
    const { buffer, cursor } = this.e, own = new Set(this.#entriesOf(buffer));
    const column = charColumn(buffer.text, cursor);
    const ahead = this.entries.flatMap((entry, index) => {
      if (!own.has(entry)) return [];
      const down = this.lineOf(entry, buffer) - cursor.line;
      const right = byLines ? 0 : (entry.place!.column || column) - column;
      return (down || right) * count > 0 ? [{ index, down, right }] : [];
    }).sort((a, b) => (a.down - b.down || a.right - b.right) * count);
    const stops = ahead.filter(({ down }, i) => !byLines || down !== ahead[i - 1]?.down);
    const found = stops[Math.min(Math.abs(count), stops.length) - 1];
    if (found) return found.index;
    throw new Failure(own.size > 0 ? "No more items" : "The list has no places in this buffer");
  }

  #entriesOf({ path }: Buffer): Entry[] | undefined {
    if (!path) return undefined;
    return this.#byPath.get(path) ?? this.#byPath.get(this.e.files.realPath(path));
  }

  /** The entries as the list shows them. */
  rows(): string[] {
    const nameOf = memoised((path: string) => this.e.files.shorten(path).replaceAll("\n", "^J"));
    return this.entries.map(({ place, text }) => {
      if (!place) return `|| ${text}`;
      const column = place.column ? ` col ${place.column}` : "";
      return `${nameOf(place.path)}|${place.line}${column}| ${text.trimStart()}`;
    });
  }

  /** The index of the line that an entry's place is on by now. */
  lineOf(entry: Entry, buffer: Buffer): number {
    return this.#marks.get(buffer)?.get(entry)?.position?.line ?? this.#moved.get(entry) ??
      Math.max(0, entry.place!.line - 1);
  }

  /** Shows an entry's place in the current window. */
  *visit(index: number, force = false): Task {
    const { e } = this, entry = this.entries[index];
    if (!entry) throw new Failure(NO_PLACES);
    const { place } = entry;
    if (place) {
      noteJump(e);
      yield* switchQuietly(e, place.path, force);
      goToLine(e, this.lineOf(entry, e.buffer));
      if (place.column) e.cursor = atCharColumn(e.buffer.text, e.cursor.line, place.column);
      noteFoldEntry(e, "quickfix");
    }
    this.index = index;
    e.message(`(${index + 1} of ${this.entries.length}) ${entry.text.trim()}`);
  }

  /** Makes the places in a buffer move with its edits. */
  follow(buffer: Buffer): void {
    if (!buffer.path || this.entries.length === 0 || this.#marks.has(buffer)) return;
    const own = this.#entriesOf(buffer);
    const mark = (entry: Entry) => [entry, buffer.mark(pos(this.lineOf(entry, buffer)))] as const;
    if (own) this.#marks.set(buffer, new Map(own.slice(0, MOST_MARKS).map(mark)));
  }

  /** Stops that. With `keepsLines`, the places stay where they have moved to. */
  release(buffer: Buffer, keepsLines: boolean): void {
    for (const [entry, mark] of this.#marks.get(buffer) ?? []) {
      if (keepsLines) this.#moved.set(entry, this.lineOf(entry, buffer));
      mark.dispose();
    }
    this.#marks.delete(buffer);
  }
}
