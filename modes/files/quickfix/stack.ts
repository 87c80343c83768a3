import { type Editor, Failure, pos, type Task, type Window } from "../../../core/mod.ts";
import type { QuickfixEntry } from "./api.ts";
import { MOST_ENTRIES, PlaceList } from "./list.ts";
import type { ListView, Views } from "./view.ts";

const MOST_LISTS = 10;
const USUAL_HEIGHT = 10;

/** The quickfix lists, or the location lists of one window; and the window that shows them. */
export class ListStack {
  lists: PlaceList[] = [];
  #current: PlaceList;
  #view: ListView | undefined;

  /** `owner` is the window whose location lists these are. */
  constructor(private readonly e: Editor, private readonly views: Views, readonly owner?: Window) {
    this.#current = new PlaceList(e, []);
  }

  get list(): PlaceList {
    return this.#current;
  }

  /** The windows that show the list, on all pages. */
  get windows(): Window[] {
    return this.e.windows.all().filter(({ buffer }) => buffer === this.#view?.buffer);
  }

  /** The one on this page. */
  get window(): Window | undefined {
    return this.e.windows.list().find(({ buffer }) => buffer === this.#view?.buffer);
  }

  /** Adds a list after the current one, in place of any newer ones. With `adds`, it extends that. */
  push(entries: readonly QuickfixEntry[], title?: string, adds = false): void {
    const old = this.#current, all = adds ? [...old.entries, ...entries] : entries;
    if (all.length > MOST_ENTRIES) {
      this.e.message(`The list keeps the first ${MOST_ENTRIES} entries`, "warning");
    }
    const list = new PlaceList(this.e, all.slice(0, MOST_ENTRIES), adds && old.title || title);
    if (adds && old.entries[old.index]?.place) list.index = old.index;
    const older = this.lists.slice(0, Math.max(0, this.lists.indexOf(old) + (adds ? 0 : 1)));
    this.#keep([...older, list].slice(-MOST_LISTS));
    this.#choose(list);
  }

  /** Goes to a newer list, or with a negative count to an older one. */
  travel(count: number): void {
    const { lists } = this, from = lists.indexOf(this.#current);
    const to = Math.max(0, Math.min(from + count, lists.length - 1));
    if (from < 0 || to === from) {
      throw new Failure(`There is no ${count < 0 ? "old" : "new"}er list`);
    }
    this.#choose(lists[to]);
  }

  /** Takes a copy of a list, as a new window does of the one that it was split from. */
  adopt({ entries, title, index }: PlaceList): void {
    this.push(entries.map((entry) => ({ ...entry })), title);
    this.#current.index = index;
  }

  *visit(index: number, force = false, list = this.#current): Task {
    this.#leave();
    yield* list.visit(index, force);
    this.#showCurrent();
  }

  open(height?: number): void {
    const { e } = this;
    let { window } = this;
    if (!window) {
      window = e.windows.split("bottom");
      this.#showIn([window, ...this.windows]);
      window.options.set("wrap", false);
      if (!this.owner) e.windows.move(window, "bottom");
      height ??= Math.min(USUAL_HEIGHT, e.screen.height >> (this.owner ? 2 : 1));
    }
    if (height) e.windows.resize(window, { height: height + 1 });
    e.windows.focus(window);
  }

  close(): void {
    const { e, window } = this;
    if (window && e.windows.all().length > 1) e.windows.close(window);
    if (this.windows.length > 0 && !this.window) return;
    this.#view?.close();
    this.#view = undefined;
  }

  dispose(): void {
    this.close();
    this.#keep([]);
  }

  #keep(lists: PlaceList[]): void {
    const dropped = this.lists.filter((list) => !lists.includes(list));
    for (const buffer of this.e.buffers.list()) {
      for (const list of dropped) list.release(buffer, true);
      lists.at(-1)?.follow(buffer);
    }
    this.lists = lists;
  }

  #choose(list: PlaceList): void {
    const { windows } = this;
    this.#current = list;
    if (windows.length > 0) this.#showIn(windows);
  }

  #showIn(windows: Window[]): void {
    const old = this.#view, view = this.#view = this.views.of(this, this.#current);
    for (const window of windows) window.show(view.buffer);
    if (old !== view) old?.close();
    this.#showCurrent();
  }

  #showCurrent(): void {
    for (const window of this.windows) window.cursor = pos(this.#view!.findCurrent());
  }

  /** Makes a window for files current, if the current one shows a list. */
  #leave(): void {
    const { windows, window } = this.e;
    if (!this.views.find(window.buffer)) return;
    const others = windows.list().filter(({ buffer }) => !this.views.find(buffer));
    const target = [this.owner, windows.previous].find((each) => others.includes(each!)) ??
      others[0] ?? windows.split("top");
    windows.focus(target);
  }
}
