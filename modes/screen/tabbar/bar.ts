// Drawing the bar, and what the mouse does on it.
import type { Editor, EditorEvent, Page, Surface } from "../../../core/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";
import { type Tab, tabsOf } from "./tabs.ts";

/** Milliseconds within which another click makes a double click. */
const DOUBLE_CLICK = 500;
/** At the right end, it closes the current page. */
const CLOSER = " X";
const WHEEL: Record<string, number> = { "<ScrollWheelUp>": -1, "<ScrollWheelDown>": 1 };

export class Bar {
  #tabs: Tab[] = [];
  #scrolled = 0;
  /** The columns that the tabs may take. */
  #width = 0;
  #dragged: Page | undefined;
  #wasJustClicked = false;

  constructor(private readonly e: Editor, size: () => number) {
    e.addEventListener("keypress", (event) => {
      if (!event.mouse || size() === 0 || isPrompting(e)) return;
      if (this.#take(event)) event.preventDefault();
    });
  }

  draw(surface: Surface): void {
    const hasPages = this.e.windows.pages.length > 1;
    const width = this.#width = surface.width - (hasPages ? CLOSER.length : 0);
    this.#update();
    const tabs = this.#tabs, scrolled = this.#scrolled;
    surface.clear("tabbar");
    for (const tab of tabs.filter(({ from, to }) => to > scrolled && from < scrolled + width)) {
      const face = tab.isCurrent ? "tabbar.current" : "tabbar";
      surface.write(0, tab.from - scrolled, tab.label, "tabbar", face);
    }
    if (scrolled > 0) surface.write(0, 0, "<", "tabbar");
    if (tabs.at(-1)!.to > scrolled + width) surface.write(0, width - 1, ">", "tabbar");
    if (hasPages) surface.write(0, width, CLOSER, "tabbar");
  }

  /** Makes the tabs anew, and scrolls no further than it takes to show the current one. */
  #update(): void {
    const width = this.#width, first = this.#tabs.find(({ to }) => to > this.#scrolled);
    const tabs = this.#tabs = tabsOf(this.e, width);
    const current = tabs.find(({ isCurrent }) => isCurrent);
    let scrolled = this.#scrolled - (first?.from ?? 0) +
      (tabs.find(({ subject }) => subject === first?.subject)?.from ?? 0);
    if (current) scrolled = Math.min(Math.max(scrolled, current.to + 1 - width), current.from - 1);
    this.#scrolled = Math.max(0, Math.min(scrolled, tabs.at(-1)!.to - width));
  }

  /** Says whether the mouse's key was meant for the bar. */
  #take({ key, mouse }: EditorEvent<"keypress">): boolean {
    const { e } = this, { row, column } = mouse!, { pages } = e.windows;
    const { subject } = this.#tabs.find(({ to }) => to > column + this.#scrolled) ?? {};
    const index = pages.indexOf(subject as Page), dragged = this.#dragged;
    if (key === "<LeftDrag>" && dragged) {
      if (pages.includes(dragged)) e.windows.movePage(dragged, this.#placeFor(dragged, column));
      return true;
    }
    this.#dragged = undefined;
    if (row !== 0) return false;
    if (pages.length === 1) {
      if (key !== "<LeftMouse>") return false;
      if (subject && "id" in subject && e.buffers.get(subject.id)) e.window.show(subject);
    } else if (key in WHEEL) {
      e.windows.focus(
        pages.at((pages.indexOf(e.windows.page) + WHEEL[key]) % pages.length)!.current,
      );
    } else if (key === "<MiddleMouse>" && index >= 0) this.#run("tab.close", index + 1);
    else if (key !== "<LeftMouse>") return false;
    else if (column >= this.#width) this.#run("tab.close");
    else if (index >= 0) e.windows.focus((this.#dragged = pages[index]).current);
    else if (this.#wasJustClicked) this.#run("tab.new", pages.length);
    else {
      this.#wasJustClicked = true;
      e.after(DOUBLE_CLICK, () => this.#wasJustClicked = false);
    }
    return true;
  }

  /** Where a page goes so that its tab is at a column. Leaving it out keeps it from swinging. */
  #placeFor(page: Page, column: number): number {
    const { pages } = this.e.windows, own = this.#tabs.find(({ subject }) => subject === page);
    const at = column + this.#scrolled, width = own ? own.to - own.from : 0;
    const passed = own && at >= own.to
      ? this.#tabs.findLast(({ to }) => to - width <= at)
      : this.#tabs.find(({ from }) => from + width > at);
    const isMoved = own && passed && (at >= own.to || at < own.from);
    return Math.max(0, pages.indexOf(isMoved ? passed.subject as Page : page));
  }

  #run(command: string, ...args: unknown[]): void {
    if (this.e.commands.find(command)) this.e.commands.run(command, ...args);
  }
}
