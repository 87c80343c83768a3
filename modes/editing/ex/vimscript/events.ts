// Vim's events, made from e's. Nothing listens until an autocommand names one of them.
import type { Buffer, Editor, Window } from "../../../../core/mod.ts";

/** Whom an event is about, if not the current buffer and window. */
export interface Subject {
  readonly buffer?: Buffer;
  readonly window?: Window;
  /** The file, if not the buffer's. */
  readonly path?: string;
  /** What patterns are matched against, if not the file. */
  readonly match?: string;
}

export type Fire = (event: string, subject?: Subject) => void;

const isTyping = (mode: string): boolean => mode === "insert" || mode === "replace";
const suffix = (e: Editor): string => isTyping(e.mode) ? "I" : "";

/**
 * Commands act on the current buffer, and a file is opened before it is shown. So, as for the files
 * of Vim's command line, what is to be said of its opening waits until it is first shown.
 */
function followBuffers(e: Editor, fire: Fire): void {
  const unshown = new WeakSet<Buffer>(), untyped = new WeakSet<Buffer>();
  let window = e.window, { page } = e.windows;
  const typed = (buffer: Buffer) => fire("FileType", { match: buffer.options.get("filetype") });
  e.addEventListener("open", ({ buffer }) => unshown.add(buffer));
  e.addEventListener(
    "reload",
    ({ buffer }) => buffer === e.buffer ? fire("BufReadPost") : unshown.add(buffer),
  );
  e.addEventListener("filetype", ({ buffer }) => {
    if (buffer === e.buffer) typed(buffer);
    else untyped.add(buffer);
  });
  e.addEventListener("focus", ({ buffer, previous }) => {
    const left = window, leftPage = page, isOpen = e.windows.all().includes(left);
    ({ window, windows: { page } } = e);
    // These are taken first: to run its autocommands, what was left is focused again for a moment.
    const isNew = unshown.delete(buffer), isUntyped = untyped.delete(buffer);
    if (isOpen && buffer !== previous && e.buffers.list().includes(previous)) {
      fire("BufLeave", { window: left, buffer: previous });
      if (left === window) fire("BufWinLeave", { buffer: previous });
    }
    if (isOpen && left !== window) fire("WinLeave", { window: left, buffer: left.buffer });
    if (isOpen && leftPage !== page) fire("TabLeave", { window: left, buffer: left.buffer });
    if (left !== window) fire("WinEnter");
    if (leftPage !== page) fire("TabEnter");
    if (isNew) fire("BufNew");
    if (isNew && !buffer.isNew) fire("BufReadPre");
    if (isUntyped) typed(buffer);
    if (isNew) fire(buffer.isNew ? "BufNewFile" : "BufReadPost");
    if (buffer === previous && (left !== window || buffer.path)) return;
    fire("BufEnter");
    if (left === window) fire("BufWinEnter");
  });
}

function followModes(e: Editor, fire: Fire): void {
  let wasTyping = isTyping(e.mode);
  e.addEventListener("mode", ({ mode, previous }) => {
    if (mode === "expression" || previous === "expression") return;
    if (previous === "prompt") fire("CmdlineLeave", { match: ":" });
    if (mode === "prompt") fire("CmdlineEnter", { match: e.prompt.current?.label ?? ":" });
    if (wasTyping === isTyping(mode)) return;
    wasTyping = !wasTyping;
    fire(wasTyping ? "InsertEnter" : "InsertLeave");
  });
}

function followChanges(e: Editor, fire: Fire): void {
  let { buffer } = e, { version } = buffer;
  e.addEventListener("afterkey", () => {
    if (e.buffer === buffer && buffer.version !== version) fire(`TextChanged${suffix(e)}`);
    ({ buffer, buffer: { version } } = e);
  });
}

function followThemes(e: Editor, fire: Fire): void {
  if (!e.commands.find("ex.colorscheme")) return;
  e.commands.wrap("ex.colorscheme", ({ args: [given] }, next) => {
    const match = (given as { argument?: string } | undefined)?.argument ?? given;
    next();
    if (match) fire("ColorScheme", { match: `${match}` });
  });
}

/** The events that each function starts to fire. */
export const SOURCES: Record<string, (e: Editor, fire: Fire) => unknown> = {
  [
    "BufNew BufNewFile BufReadPre BufReadPost FileType BufEnter BufLeave BufWinEnter BufWinLeave " +
    "WinEnter WinLeave TabEnter TabLeave"
  ]: followBuffers,
  "InsertEnter InsertLeave CmdlineEnter CmdlineLeave": followModes,
  "TextChanged TextChangedI": followChanges,
  "ColorScheme": followThemes,
  "BufWritePre": (e, fire) =>
    e.addEventListener("beforesave", (saved) => fire("BufWritePre", saved)),
  "BufWritePost": (e, fire) => e.addEventListener("save", (saved) => fire("BufWritePost", saved)),
  "BufDelete": (e, fire) => e.addEventListener("close", (closed) => fire("BufDelete", closed)),
  "CursorMoved CursorMovedI": (e, fire) =>
    e.addEventListener("cursormove", () => fire(`CursorMoved${suffix(e)}`)),
  "CursorHold CursorHoldI": (e, fire) =>
    e.addEventListener("idle", () => e.keys.midCommand || fire(`CursorHold${suffix(e)}`)),
  "OptionSet": (e, fire) =>
    e.addEventListener("option", ({ name }) => fire("OptionSet", { match: name })),
  "FocusGained": (e, fire) => e.addEventListener("resume", () => fire("FocusGained")),
  "VimResized": (e, fire) => e.addEventListener("resize", () => fire("VimResized")),
  "VimEnter": (e, fire) => e.addEventListener("start", () => fire("VimEnter")),
  "ExitPre": (e, fire) => e.addEventListener("beforequit", () => fire("ExitPre")),
  "VimLeavePre VimLeave": (e, fire) =>
    e.addEventListener("quit", () => ["VimLeavePre", "VimLeave"].forEach((event) => fire(event))),
  "User": () => {},
};

/** Other names for those, in lower case. */
export const SYNONYMS = new Map(Object.entries({
  bufread: "BufReadPost",
  bufwrite: "BufWritePre",
  bufadd: "BufNew",
  bufcreate: "BufNew",
  bufunload: "BufDelete",
  bufwipeout: "BufDelete",
  quitpre: "ExitPre",
}));

/** How the names of Vim's other events begin. */
export const OTHER_EVENT =
  /^(?:Buf|File|Filter|Focus|GUI|Cmd|Complete|Dir|Diff|Encoding|Func|Insert|Menu|Mode|QuickFix|Remote|Safe|Session|Shell|Sig|Source|Spell|Stdin|Swap|Syntax|Tab|Term|Text|Vim|Win|ColorScheme)[a-z]*$/i;
