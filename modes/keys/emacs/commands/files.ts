import {
  basename,
  type Buffer,
  dirname,
  type Editor,
  Failure,
  type Task,
} from "../../../../core/mod.ts";
import { completeFile } from "../../../editing/ex/mod.ts";
import type { Completions } from "../../../editing/prompt/mod.ts";
import { ask, choose, confirm, quit } from "../ask.ts";
import type { CommandTable } from "../session.ts";
import { keepAbbrevs } from "./abbrevs.ts";

/** What is typed after the offered folder starts afresh if it begins with `/` or `~/`. */
export const afresh = (typed: string): string => typed.replace(/^.*\/(?=\/|~\/)/s, "");

/** Completes as ex does, but nothing in a name is special here, so nothing is escaped. */
function completePath(e: Editor, typed: string): Completions {
  const { items } = completeFile(e, afresh(typed).replace(/(?!^~\/)[^\w/.]/gu, "\\$&"));
  const names = items.map((item) => /[^/]*\/?$/.exec(item)![0].replace(/\\(.)/gs, "$1"));
  return { from: typed.lastIndexOf("/") + 1, items: names };
}

export function* askPath(e: Editor, label: string): Task<string> {
  const folder = e.files.shorten(e.buffer.path ? dirname(e.buffer.path) : ".");
  const text = folder === "." ? "" : folder.replace(/\/?$/, "/");
  const complete = (typed: string) => completePath(e, typed);
  return afresh(yield* ask(e, { label, text, history: "file", complete })) || ".";
}

export function* askBuffer(e: Editor, label: string, offered: Buffer): Task<Buffer | string> {
  const named = (part: string) =>
    e.buffers.list().filter(({ listed, name }) => listed && name.includes(part));
  const answer = yield* ask(e, {
    label: `${label} (${offered.name}): `,
    complete: (typed) => ({ from: 0, items: named(typed).map(({ name }) => name) }),
  });
  if (answer === "") return offered;
  const found = named(answer);
  return found.find(({ name }) => name === answer) ??
    found.find(({ name }) => name.endsWith(`/${answer}`)) ?? answer;
}

function* writeAs(e: Editor, buffer: Buffer): Task {
  let path = yield* askPath(e, `Write ${buffer.name} to: `);
  if (buffer.path && e.files.stat(path)?.kind === "directory") path += `/${basename(buffer.path)}`;
  const holder = e.buffers.find(path);
  if (holder === buffer) return yield* save(e, buffer);
  if (holder) throw new Failure(`${holder.name} is open in another buffer`);
  const force = !!e.files.stat(path);
  if (force && !(yield* confirm(e, `${e.files.shorten(path)} exists. Overwrite it?`))) quit();
  e.buffers.save(buffer, { path, force, rename: true });
}

function* save(e: Editor, buffer: Buffer): Task {
  if (buffer.scratch && buffer.savable) {
    // Its plugin saves it, by a wrapper that looks at the current buffer.
    if (buffer !== e.buffer) visit(e, buffer);
    return void (yield* e.commands.call("save"));
  }
  if (!buffer.path) return yield* writeAs(e, buffer);
  const objection = e.buffers.changedOnDisk(buffer) === "changed"
    ? "has changed on disk"
    : buffer.options.get("readonly") && "is read-only";
  if (objection && !(yield* confirm(e, `${buffer.name} ${objection}. Save it anyway?`))) quit();
  const options = { force: !!objection };
  if (buffer === e.buffer && e.commands.find("save")) {
    yield* e.commands.call("save", { args: [options] });
  } else e.buffers.save(buffer, options);
}

const unsaved = (e: Editor): Buffer[] => e.buffers.list().filter(({ modified }) => modified);

export function* saveSome(e: Editor, all: boolean): Task {
  for (const buffer of unsaved(e)) {
    const key: string = all ? "y" : yield* choose(e, `Save ${buffer.name}? (y, n, ! or q)`, "yn!q");
    if (key === "q") return;
    all ||= key === "!";
    if (key !== "n") yield* save(e, buffer);
  }
}

function neighbour(e: Editor, step: number): Buffer {
  const ring = e.buffers.list().filter((buffer) => buffer.listed || buffer === e.buffer);
  return ring.at((ring.indexOf(e.buffer) + step) % ring.length)!;
}

/** The buffer that was here before, or else the next. */
export function otherBuffer(e: Editor): Buffer {
  const { alternate } = e.window;
  return alternate && alternate !== e.buffer ? alternate : neighbour(e, 1);
}

function showInOtherWindow(e: Editor, buffer: Buffer): void {
  const other = e.windows.list().find((window) => window !== e.window);
  e.windows.focus(other ?? e.windows.split("bottom"));
  e.window.show(buffer);
}

/** Goes to a window that shows a buffer, or else shows it in another. */
export function visit(e: Editor, buffer: Buffer): void {
  const window = e.windows.list().find((each) => each.buffer === buffer);
  if (window) e.windows.focus(window);
  else showInOtherWindow(e, buffer);
}

export const FILES: CommandTable = {
  "find-file": {
    doc: "Open a file or a folder.",
    keys: ["<C-x><C-f>"],
    *run({ e }) {
      e.window.show(e.buffers.open(yield* askPath(e, "Find file: ")));
    },
  },
  "find-file-other-window": {
    doc: "Open a file in another window.",
    keys: ["<C-x>4f", "<C-x>4<C-f>"],
    *run({ e }) {
      showInOtherWindow(e, e.buffers.open(yield* askPath(e, "Find file in another window: ")));
    },
  },
  "insert-file": {
    doc: "Insert a file after point, and leave the mark at its end.",
    keys: ["<C-x>i"],
    *run(s) {
      s.insertAhead(s.e.files.read(yield* askPath(s.e, "Insert file: ")));
    },
  },
  "save-buffer": {
    doc: "Save the buffer.",
    keys: ["<C-x><C-s>"],
    *run({ e }) {
      if (e.buffer.modified || e.buffer.isNew || !e.buffer.path) yield* save(e, e.buffer);
      else e.message("There are no changes to save");
    },
  },
  "write-file": {
    doc: "Save the buffer under another name, which it then keeps.",
    keys: ["<C-x><C-w>"],
    run: ({ e }) => writeAs(e, e.buffer),
  },
  "save-some-buffers": {
    doc: "Offer to save each modified buffer; after C-u, save them all.",
    keys: ["<C-x>s"],
    run(s) {
      keepAbbrevs(s);
      return saveSome(s.e, !!s.argument);
    },
  },
  "save-buffers-kill-terminal": {
    doc: "Offer to save each modified buffer, then exit.",
    keys: ["<C-x><C-c>"],
    *run(s) {
      const { e, argument } = s;
      keepAbbrevs(s);
      yield* saveSome(e, !!argument);
      if (unsaved(e).length === 0 || (yield* confirm(e, "Exit and lose the unsaved changes?"))) {
        e.quit();
      }
    },
  },
  "revert-buffer": {
    doc: "Read the buffer's file again.",
    *run({ e }) {
      const { buffer } = e;
      if (buffer.modified && !(yield* confirm(e, `Drop the changes to ${buffer.name}?`))) return;
      e.buffers.reload(buffer);
    },
  },
  "read-only-mode": {
    doc: "Switch whether the buffer can be changed.",
    keys: ["<C-x><C-q>"],
    run({ e }) {
      const modifiable = !e.options.get("modifiable");
      e.options.set("modifiable", modifiable);
      e.message(modifiable ? "The buffer can be changed" : "The buffer cannot be changed now");
    },
  },
  "switch-to-buffer": {
    doc: "Show another buffer. A new name makes a new buffer.",
    keys: ["<C-x>b"],
    *run({ e }) {
      const found = yield* askBuffer(e, "Switch to buffer", otherBuffer(e));
      e.window.show(typeof found === "string" ? e.buffers.create({ name: found }) : found);
    },
  },
  "kill-buffer": {
    doc: "Close a buffer.",
    keys: ["<C-x>k"],
    *run({ e }) {
      const buffer = yield* askBuffer(e, "Kill buffer", e.buffer);
      if (typeof buffer === "string") throw new Failure(`There is no buffer ${buffer}`);
      if (buffer.modified && !(yield* confirm(e, `Drop the changes to ${buffer.name}?`))) return;
      e.buffers.close(buffer);
    },
  },
  "next-buffer": {
    doc: "Show the next buffer.",
    keys: ["<C-x><Right>"],
    run: ({ e, count }) => e.window.show(neighbour(e, count)),
  },
  "previous-buffer": {
    doc: "Show the previous buffer.",
    keys: ["<C-x><Left>"],
    run: ({ e, count }) => e.window.show(neighbour(e, -count)),
  },
};
