import { type Buffer, type Editor, Failure, type Mark, pos, type Task } from "../../../core/mod.ts";
import { noteFoldEntry } from "../../text/mod.ts";
import { switchQuietly } from "../buffers/mod.ts";
import { goToLine, noteJump } from "../../editing/ex/mod.ts";
import type { QuickfixEntry } from "./api.ts";

/** Each mark adds to the cost of every edit, so only this many places in a buffer follow edits. */
const MOST_MARKS = 500;

/** The places that the last `:make`, `:grep` or plugin found, and which of them is current. */
export class PlaceList {
  entries: readonly QuickfixEntry[] = [];
  title = "";
  index = 0;
  readonly #marks = new Map<Buffer, Map<QuickfixEntry, Mark>>();

  constructor(private readonly e: Editor) {
    e.addEventListener("open", ({ buffer }) => this.#follow(buffer));
    e.addEventListener("close", ({ buffer }) => this.#marks.delete(buffer));
    e.onUnload(() => this.replace([]));
  }

  replace(entries: readonly QuickfixEntry[], title = ""): void {
    for (const marks of this.#marks.values()) marks.forEach((mark) => mark.dispose());
    this.#marks.clear();
    this.entries = entries;
    this.title = title;
    this.index = Math.max(0, this.places()[0] ?? 0);
    for (const buffer of this.e.buffers.list()) this.#follow(buffer);
  }

  /** The indexes of the entries that name a place. */
  places(): number[] {
    return [...this.entries.keys()].filter((index) => this.entries[index].place);
  }

  /** Those at which the list goes on to another file. */
  firstPlaces(): number[] {
    const pathAt = (index: number) => this.entries[index]?.place?.path;
    return this.places().filter((index, i, all) => pathAt(index) !== pathAt(all[i - 1]));
  }

  /**
   * The index of the place `count` after the current one, or before if negative; or the furthest.
   */
  step(count: number, places = this.places()): number {
    if (places.length === 0) throw new Failure("The list has no places; :make or :grep fills it");
    const beyond = count > 0
      ? places.filter((index) => index > this.index)
      : places.filter((index) => index < this.index).reverse();
    if (beyond.length === 0) throw new Failure("No more items");
    return beyond[Math.max(0, Math.min(Math.abs(count), beyond.length) - 1)];
  }

  /** An entry as the list shows it. */
  row({ place, text }: QuickfixEntry): string {
    if (!place) return `|| ${text}`;
    const column = place.column ? ` col ${place.column}` : "";
    return `${
      this.e.files.shorten(place.path).replaceAll("\n", "^J")
    }|${place.line}${column}| ${text}`;
  }

  /** Shows an entry's place in the current window. */
  *visit(index: number, force = false): Task {
    const { e } = this, entry = this.entries[index];
    if (!entry) throw new Failure("The list has no places; :make or :grep fills it");
    const { place } = entry;
    if (place) {
      noteJump(e);
      yield* switchQuietly(e, place.path, force);
      const line = this.#marks.get(e.buffer)?.get(entry)?.position?.line ??
        Math.max(0, place.line - 1);
      goToLine(e, line);
      if (place.column) {
        const chars = [...e.buffer.text.lineSlice(e.cursor.line, 0, 2 * place.column + 2)];
        e.cursor = pos(
          e.cursor.line,
          chars.slice(0, -1).slice(0, place.column - 1).join("").length,
        );
      }
      noteFoldEntry(e, "quickfix");
    }
    this.index = index;
    e.message(`(${index + 1} of ${this.entries.length}) ${entry.text}`);
  }

  #follow(buffer: Buffer): void {
    const own = this.entries.filter(({ place }) => place && place.path === buffer.path);
    if (own.length === 0) return;
    const mark = ({ place }: QuickfixEntry) => buffer.mark(pos(Math.max(0, place!.line - 1)));
    this.#marks.set(buffer, new Map(own.slice(0, MOST_MARKS).map((entry) => [entry, mark(entry)])));
  }
}
