// What is open, as a session.
import { type Buffer, type Editor, pos, type Window } from "../../../core/mod.ts";
import { wholes } from "../../editing/ex/mod.ts";
import { isSecret } from "../../files/memory/mod.ts";
import type { FoldRange } from "../../screen/folds/mod.ts";
import { mapLayout, OPTIONS, type Session, type StoredWindow, VERSION } from "./format.ts";

/** While windows are compared, these are the comparison's doing. */
const SET_BY_DIFF = /^fold/;

/** The file or the folder that would bring a buffer back. */
function pathOf({ files }: Editor, { path, name, options, scratch }: Buffer): string | undefined {
  const full = !scratch ? path : options.get("filetype") === "directory" && files.resolve(name);
  return full && !isSecret(files.realPath(full)) ? full : undefined;
}

/** Those that are not as a new window would have them, or as they are with no init file. */
function optionsOf(e: Editor, { options }: Window): StoredWindow["options"] {
  const isCompared = e.options.find("diff") && options.get("diff");
  const isKept = (name: string) => {
    const spec = e.options.find(name);
    if (!spec || isCompared && SET_BY_DIFF.test(name)) return false;
    // Comparing turns it off, so it is on only by the user's wish.
    if (isCompared && name === "wrap") return options.get("wrap");
    return e.options.isSet(name) || options.get(name) !== spec.default;
  };
  return Object.fromEntries(OPTIONS.filter(isKept).map((name) => [name, options.get(name)]));
}

/** Folds that can be found again are kept only if some were opened or closed by hand. */
function foldsOf(e: Editor, window: Window): FoldRange[] {
  if (!window.hidesLines || !e.has("folds")) return [];
  const method = window.options.get("foldmethod");
  const all = method === "diff" ? [] : e.folds.list(window);
  if (method === "manual" || method === "expr") return all;
  return all.some((fold) => "closed" in fold) ? all : [];
}

export function capture(e: Editor): Session {
  const folder = e.files.cwd, shown = new Set(e.windows.all().map(({ buffer }) => buffer));
  const kept = e.buffers.list().filter((buffer) => buffer.listed || shown.has(buffer))
    .flatMap((buffer) => {
      const path = pathOf(e, buffer);
      return path ? [{ buffer, path }] : [];
    });
  const indexes = new Map(kept.map(({ buffer }, index) => [buffer, index]));

  function stored(window: Window, isCurrent: boolean): StoredWindow | undefined {
    const { buffer, alternate, cursor, top, left } = window, whole = wholes.get(buffer);
    const index = indexes.get(whole ?? buffer);
    if (index === undefined && (buffer.scratch || buffer.path)) return undefined;
    return {
      buffer: index,
      alternate: alternate && indexes.get(alternate),
      isCurrent,
      options: optionsOf(e, window),
      ...whole
        ? { cursor: whole.lastPosition, top: pos(0), left: 0, folds: [] }
        : { cursor, top, left, folds: foldsOf(e, window) },
    };
  }

  const pages = e.windows.pages.flatMap((page) => {
    const layout = mapLayout(page.arrangement, (it: Window) => stored(it, it === page.current));
    return layout ? [{ page, layout }] : [];
  });
  return {
    version: VERSION,
    folder,
    buffers: kept.map(({ buffer, path }) => ({
      path: path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path,
      cursor: buffer.lastPosition,
      readonly: buffer.options.get("readonly"),
    })),
    pages: pages.map(({ layout }) => layout),
    page: Math.max(0, pages.findIndex(({ page }) => page === e.windows.page)),
  };
}
