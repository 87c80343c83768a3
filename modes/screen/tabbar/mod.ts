// A row of the listed buffers, above the windows.
import { basename, type Buffer, dirname, displayWidth, type Editor } from "../../../core/mod.ts";
import { wholes } from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** When the tab bar shows: 0 never, 1 with several buffers, 2 always. */
    showtabline: number;
  }
}

interface Tab {
  readonly buffer: Buffer;
  readonly label: string;
  /** Its columns in a bar that is wide enough for all that are near. */
  readonly from: number;
  readonly to: number;
}

const NARROWEST = " 1 a ".length;

/** Files of the same name are told apart by their folders. */
function tabsOf(buffers: Buffer[]): Tab[] {
  const names = buffers.map(({ path, name }) => path?.slice(path.lastIndexOf("/") + 1) ?? name);
  const shared = Map.groupBy(names, (name) => name);
  let to = 0;
  return buffers.map((buffer, index) => {
    const { path, id, modified } = buffer, name = names[index];
    const folder = path && shared.get(name)!.length > 1 ? `${basename(dirname(path))}/` : "";
    const label = ` ${id} ${folder}${name}${modified ? " +" : ""} `, from = to;
    to += displayWidth(label);
    return { buffer, label, from, to };
  });
}

/** The buffers that a bar this wide could show with the current one, and one more each way. */
function around(buffers: Buffer[], current: Buffer, width: number): Buffer[] {
  const index = buffers.indexOf(current), reach = Math.ceil(width / NARROWEST) + 1;
  return buffers.slice(Math.max(0, index - reach), index + reach + 1);
}

export default function tabbar(e: Editor): void {
  const listed = () => e.buffers.list().filter((buffer) => buffer.listed);
  const size = () => Number(listed().length > [Infinity, 1, 0][e.options.get("showtabline")]);
  let tabs: Tab[] = [], scrolled = 0;

  e.options.define("showtabline", {
    doc: "When the tab bar shows: 0 never, 1 with several buffers, 2 always.",
    default: 1,
    short: "stal",
    max: 2,
  });
  e.faces.define("tabbar", { underline: true });
  e.faces.define("tabbar.current", { underline: false, reverse: true, bold: true });
  e.screen.addPanel({
    side: "top",
    size,
    draw(surface) {
      const { width } = surface;
      const first = tabs.find(({ to }) => to > scrolled);
      const shown = wholes.get(e.buffer) ?? e.buffer;
      tabs = tabsOf(around(listed(), shown, width));
      scrolled += (tabs.find((tab) => tab.buffer === first?.buffer)?.from ?? 0) -
        (first?.from ?? 0);
      const current = tabs.find((tab) => tab.buffer === shown), end = tabs.at(-1)!.to;
      if (current) {
        scrolled = Math.min(Math.max(scrolled, current.to + 1 - width), current.from - 1);
      }
      scrolled = Math.max(0, Math.min(scrolled, end - width));
      surface.clear("tabbar");
      for (const tab of tabs.filter(({ from, to }) => to > scrolled && from < scrolled + width)) {
        const face = tab === current ? "tabbar.current" : "tabbar";
        surface.write(0, tab.from - scrolled, tab.label, "tabbar", face);
      }
      if (scrolled > 0) surface.write(0, 0, "<", "tabbar");
      if (end > scrolled + width) surface.write(0, width - 1, ">", "tabbar");
    },
  });
  e.addEventListener("keypress", (event) => {
    const { key, mouse } = event;
    if (key !== "<LeftMouse>" || mouse?.row !== 0 || size() === 0) return;
    if (e.has("prompt") && e.prompt.current) return;
    event.preventDefault();
    const tab = tabs.find(({ to }) => to > mouse.column + scrolled);
    if (tab && listed().includes(tab.buffer)) e.window.show(tab.buffer);
  });
}
