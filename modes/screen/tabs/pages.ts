// Opening, closing and ordering tab pages. Their numbers count from 1, as they are typed.
import {
  type Buffer,
  type Editor,
  Failure,
  type Page,
  type Task,
  type Window,
} from "../../../core/mod.ts";
import { optionOr } from "../../editing/ex/mod.ts";
import { closeWindow } from "../windows/mod.ts";

export class Pages {
  /** Whether a command is running after `:tab`. */
  isDiverting = false;
  #seen: Page;
  #before: Page | undefined;

  constructor(private readonly e: Editor) {
    this.#seen = e.windows.page;
    e.addEventListener("focus", () => this.#notice());
  }

  get current(): number {
    return this.e.windows.pages.indexOf(this.e.windows.page) + 1;
  }

  get last(): number {
    return this.e.windows.pages.length;
  }

  /** The page that was on the screen before this one, if it is still open. */
  get previous(): Page | undefined {
    return this.e.windows.pages.find((page) => page === this.#before);
  }

  numbered(number: number): Page {
    const page = this.e.windows.pages[number - 1];
    if (!page) throw new Failure(`There is no tab page ${number}`);
    return page;
  }

  go(page: Page): void {
    this.e.windows.focus(page.current);
  }

  /** Goes some pages on, or back, and around at the ends. */
  step(count: number): void {
    this.go(this.e.windows.pages.at((this.current - 1 + count) % this.last)!);
  }

  /** Opens a page after the one numbered, and goes there. If `open` fails, nothing changes. */
  open(open: () => Buffer, after = this.current): void {
    const { e } = this, origin = e.window;
    this.#checkPlace(after);
    // The window comes first, or the file would take over the buffer that e started with.
    const window = this.#add(after).current;
    try {
      window.show(open());
    } catch (error) {
      e.windows.close(window);
      throw error;
    }
    if (window.buffer.path && window.buffer !== origin.buffer) origin.alternate = window.buffer;
    e.windows.focus(window);
  }

  /** Gives a window a page of its own, after the one numbered. */
  detach(window: Window, after = this.current): void {
    this.e.windows.arrange(window, this.#add(after));
    this.#notice();
  }

  /** Runs a task, and gives each window that it opens a page, the first after the one numbered. */
  *diverting(task: Task, after = this.current): Task {
    const { windows } = this.e, known = new Set(windows.all());
    this.#checkPlace(after);
    let { page } = windows, { arrangement, windows: old } = page;
    const stop = this.e.addEventListener("focus", ({ window }) => {
      if (known.has(window) || windows.page !== page || page.windows.length === 1) return;
      known.add(window);
      this.detach(window, after++);
      // Making room for the window has changed the sizes of the others.
      const rest = page.windows, isSame = rest.every((each, index) => each === old[index]);
      if (isSame && rest.length === old.length) windows.arrange(arrangement, page);
      ({ arrangement, windows: old } = page = windows.page);
    });
    this.isDiverting = true;
    try {
      yield* task;
    } finally {
      this.isDiverting = false;
      stop();
    }
  }

  /** Puts the current page after the one that now has a number. */
  move(after: number): void {
    this.#checkPlace(after);
    this.e.windows.movePage(this.e.windows.page, after >= this.current ? after - 1 : after);
  }

  /** Closes pages, but not their buffers. */
  close(pages: readonly Page[], force = false): void {
    const { e } = this;
    if (pages.length === this.last) throw new Failure("Cannot close the last tab page");
    // The current window goes last, so that the focus moves only once.
    const closing = new Set(pages.flatMap(({ windows }) => windows));
    if (closing.delete(e.window)) closing.add(e.window);
    if (!force && !optionOr(e, "hidden", true)) this.#checkSaved(closing);
    for (const window of closing) closeWindow(e, window);
  }

  #checkSaved(closing: Set<Window>): void {
    const staying = this.e.windows.all().filter((window) => !closing.has(window));
    for (const { buffer } of closing) {
      if (!buffer.modified || staying.some((window) => window.buffer === buffer)) continue;
      throw new Failure(`No write since last change to ${buffer.name} (add ! to override)`);
    }
  }

  #add(after: number): Page {
    const { windows } = this.e;
    windows.addPage();
    const page = windows.pages[this.current];
    windows.movePage(page, after);
    return page;
  }

  #checkPlace(after: number): void {
    if (after !== 0) this.numbered(after);
  }

  #notice(): void {
    const { page } = this.e.windows;
    if (page !== this.#seen) [this.#before, this.#seen] = [this.#seen, page];
  }
}
