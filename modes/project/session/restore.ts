// Opening what a session holds, in place of the pages that there are.
import {
  type Buffer,
  type Editor,
  Failure,
  unlessFailure,
  type Window,
} from "../../../core/mod.ts";
import type {} from "../../screen/folds/mod.ts";
import { closeWindow } from "../../screen/windows/mod.ts";
import { nearestChar, plural } from "../../text/mod.ts";
import { mapLayout, type Session, type StoredBuffer, type StoredWindow } from "./format.ts";

function open(e: Editor, { path, readonly }: StoredBuffer): Buffer {
  const full = path.startsWith("/") ? path : `./${path}`, kind = e.files.stat(full)?.kind;
  if (kind !== "file" && kind !== "directory") {
    throw new Failure(`${e.files.shorten(full)} is ${kind ? "not a file" : "gone"}`);
  }
  const buffer = e.buffers.open(full);
  if (readonly) buffer.options.set("readonly", true);
  return buffer;
}

function restoreWindow(e: Editor, window: Window, stored: StoredWindow, hasFolds: boolean): void {
  // First, since plugins place the cursor and set options when they first see a buffer.
  e.windows.focus(window);
  if ((hasFolds || window.hidesLines) && e.has("folds")) {
    // It has taken on the folds of the last window on its buffer, and which of them are open.
    e.folds.set(window, []);
    window.options.set("foldlevel", window.options.get("foldlevel"));
  }
  // `diff` comes first, since it sets others.
  for (const [name, value] of Object.entries({ diff: false, ...stored.options })) {
    const isNew = e.options.find(name) && window.options.get(name) !== value;
    if (isNew) unlessFailure(() => window.options.set(name, value));
  }
  if (stored.folds.length > 0 && e.has("folds")) e.folds.set(window, stored.folds);
  window.cursor = nearestChar(window.buffer.text, stored.cursor);
  window.top = window.buffer.text.clamp(stored.top);
  window.left = stored.left;
}

/** No buffer is closed, so nothing is lost. What cannot be opened is left out, with a warning. */
export function restore(e: Editor, session: Session): void {
  const { windows } = e, problems: string[] = [];
  function attempt<T>(run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push(error.message);
    }
  }
  attempt(() => e.files.cwd = session.folder);
  const buffers = session.buffers.map((each) => (e.checkpoint(), attempt(() => open(e, each))));
  const old = windows.all();

  const pages = session.pages.map((layout) => {
    const made = new Map<Window, StoredWindow>();
    const arrangement = mapLayout(layout, (stored: StoredWindow) => {
      const buffer = stored.buffer === undefined ? e.buffers.create() : buffers[stored.buffer];
      if (!buffer) return undefined;
      const window = windows.addPage();
      window.show(buffer);
      window.alternate = buffers[stored.alternate!];
      made.set(window, stored);
      return window;
    });
    if (!arrangement) return undefined;
    // Each new page is the one after the current.
    const page = windows.pages[windows.pages.indexOf(windows.page) + 1];
    windows.arrange(arrangement, page);
    windows.movePage(page, Infinity);
    return { page, made };
  });

  const kept = pages.filter((each) => each !== undefined);
  const hasFolds = kept.some(({ made }) => made.values().some(({ folds }) => folds.length > 0));
  for (const { page, made } of kept) {
    for (const [window, stored] of made) restoreWindow(e, window, stored, hasFolds);
    windows.focus(page.windows.find((window) => made.get(window)!.isCurrent) ?? page.windows[0]);
  }
  if (kept.length > 0) {
    windows.focus((pages[session.page] ?? kept[0]).page.current);
    for (const window of old) closeWindow(e, window);
  }

  // A buffer takes its cursor from the last window that leaves it.
  const temporary = windows.addPage();
  buffers.forEach((buffer, index) => {
    if (!buffer) return;
    temporary.show(buffer);
    temporary.cursor = nearestChar(buffer.text, session.buffers[index].cursor);
  });
  windows.close(temporary);

  if (problems.length === 0) return;
  const more = problems.length > 1 ? ` (and ${plural(problems.length - 1, "more problem")})` : "";
  e.message(`Not all of the session is back: ${problems[0]}${more}`, "warning");
}
