// The list of buffers.
import { type Buffer, type Editor, Failure, type Task } from "../../../core/mod.ts";
import { oneRow } from "../../text/mod.ts";
import { type ExCall, type ExSpec, Unsaved } from "../../editing/ex/mod.ts";
import type { Deleted, DeletedBuffers } from "./deleted.ts";
import { switchTo } from "./switching.ts";

const listed = (e: Editor): Buffer[] => e.buffers.list().filter((buffer) => buffer.listed);

function numbered(e: Editor, id: number): Buffer {
  const buffer = e.buffers.get(id);
  if (!buffer) throw new Failure(`There is no buffer ${id}`);
  return buffer;
}

function alternate(e: Editor): Buffer {
  if (!e.window.alternate) throw new Failure("There is no alternate buffer");
  return e.window.alternate;
}

/** The one with a name, or with a part of a name that no other has. */
function matching<T extends { readonly name: string }>(all: T[], word: string): T | undefined {
  const tests = [
    (name: string) => name === word,
    (name: string) => name.startsWith(word) || name.includes(`/${word}`),
    (name: string) => name.includes(word),
  ];
  const [match, other] = tests.map((test) => all.filter(({ name }) => test(name)))
    .find((found) => found.length > 0) ?? [];
  if (other) throw new Failure(`More than one buffer matches ${word}`);
  return match;
}

/** The buffer with a number, a name, or a part of one. */
function named(e: Editor, word: string): Buffer {
  if (word === "" || word === "%") return e.buffer;
  if (word === "#") return alternate(e);
  if (/^\d+$/.test(word)) return numbered(e, Number(word));
  const buffer = matching(listed(e), word);
  if (!buffer) throw new Failure(`No buffer matches ${word}`);
  return buffer;
}

/** The deleted buffer that a word means, unless it means an open one. */
function namedDeleted(e: Editor, deleted: DeletedBuffers, word: string): Deleted | undefined {
  if (word === "" || word === "%") return undefined;
  if (word === "#") return deleted.alternate;
  if (/^\d+$/.test(word)) return deleted.numbered(Number(word));
  return matching(listed(e), word) ? undefined : matching(deleted.list(), word);
}

/** The task that goes to a buffer, or to the file of a deleted one. It fails at once if there is none. */
function goingTo(e: Editor, deleted: DeletedBuffers, word: string, bang = false): Task {
  const gone = namedDeleted(e, deleted, word), force = bang && "hide";
  return gone ? deleted.reopen(gone, force) : switchTo(e, named(e, word), force);
}

function neighbour(e: Editor, step: number): Buffer {
  const way = step < 0 ? -1 : 1, counts = (each: Buffer) => each.listed || each === e.buffer;
  const near = step &&
    e.buffers.walk(way, e.buffer).filter(counts).drop(step * way - 1).next().value;
  if (near) return near;
  const all = e.buffers.list().filter(counts);
  return all.at((all.indexOf(e.buffer) + step) % all.length)!;
}

function row(e: Editor, buffer: Buffer): string {
  const window = buffer === e.buffer
    ? e.window
    : e.windows.all().find((it) => it.buffer === buffer);
  const flags = [
    buffer.listed ? " " : "u",
    buffer === e.buffer ? "%" : buffer === e.window.alternate ? "#" : " ",
    window ? "a" : "h",
    !buffer.options.get("modifiable") ? "-" : buffer.options.get("readonly") ? "=" : " ",
    buffer.modified ? "+" : " ",
  ];
  const start = `${`${buffer.id}`.padStart(3)}${flags.join("")} "${oneRow(buffer.name)}"`;
  return window ? `${start.padEnd(39)} line ${window.cursor.line + 1}` : start;
}

const inRange = (e: Editor, { start, end }: ExCall["range"]): Buffer[] =>
  listed(e).filter(({ id }) => id > start && id <= end);

function toRemove(e: Editor, { argument, count, range, addresses }: ExCall): Buffer[] {
  const words = /^[\d\s]+$/.test(argument) ? argument.split(/\s+/) : argument ? [argument] : [];
  const buffers = words.map((word) => named(e, word));
  if (addresses === 2) return [...buffers, ...inRange(e, range)];
  if (count !== undefined) buffers.push(numbered(e, count));
  return buffers.length > 0 ? buffers : [e.buffer];
}

/** Without `deleted` to note them in, nothing is left of the buffers. */
function remove(e: Editor, call: ExCall, deleted?: DeletedBuffers): void {
  const buffers = toRemove(e, call), current = e.buffer;
  if (buffers.length === 0) throw new Failure("There is no buffer in that range");
  const unsaved = buffers.filter(({ modified }) => modified && !call.bang);
  // The current one goes last, and so becomes the alternate file: `:%bd|e#` relies on that.
  for (const buffer of buffers.sort((a, b) => Number(a === current) - Number(b === current))) {
    if (buffer.modified && !call.bang) continue;
    if (!call.bang && e.emit("beforebdelete", { buffer }).defaultPrevented) continue;
    const showing = e.windows.all().filter((window) => window.buffer === buffer);
    deleted?.add(buffer, showing[0]?.cursor);
    for (const window of showing) if (e.windows.all().length > 1) e.windows.close(window);
    const { window } = e, wasAlternate = [window.buffer, window.alternate].includes(buffer);
    e.buffers.close(buffer);
    if (!deleted && wasAlternate) window.alternate = undefined;
  }
  if (unsaved.length > 0) throw new Unsaved(unsaved[0]);
}

export function listCommands(e: Editor, deleted: DeletedBuffers): Record<string, ExSpec> {
  const going = (doc: string, target: (count: number) => Buffer | undefined): ExSpec => ({
    doc,
    bang: true,
    count: true,
    run: ({ count = 1, bang }) => switchTo(e, target(count) ?? e.buffer, bang && "hide"),
  });
  const end = (way: 1 | -1) => e.buffers.walk(way).find(({ listed }) => listed);
  const numbering = () => ({ current: e.buffer.id, last: (end(-1) ?? e.buffer).id });
  const naming = {
    numbering,
    bang: true,
    count: true,
    argument: "text",
    complete: (typed) => ({
      from: 0,
      items: listed(e).map(({ name }) => name).filter((name) => name.includes(typed))
        .map((name) => name.replace(/[|"\n]/g, "\\$&")),
    }),
  } satisfies Partial<ExSpec>;
  const listing: ExSpec = {
    doc: "List the buffers: % is this one, # the alternate, a on screen, + modified.",
    bang: true,
    run: ({ bang }) =>
      e.message((bang ? e.buffers.list() : listed(e)).map((it) => row(e, it)).join("\n"), "output"),
  };
  const previous = going("Go to the previous buffer.", (count) => neighbour(e, -count));
  const first = going("Go to the first buffer.", () => end(1));
  const deleting: ExSpec = {
    ...naming,
    doc: "Close this buffer, the one with a number or name, or a range of them. ! drops changes.",
    run: (call) => remove(e, call, deleted),
  };
  return {
    "ls": listing,
    "buffers": listing,
    "files": listing,
    "b[uffer]": {
      ...naming,
      doc: "Go to the buffer with a number, or with a name or part of one.",
      run: ({ count, argument, bang }) => goingTo(e, deleted, `${count ?? argument}`, bang),
    },
    "sb[uffer]": {
      ...naming,
      doc: "Like :buffer, in a new window.",
      *run({ count, argument }): Task {
        const going = goingTo(e, deleted, `${count ?? argument}`);
        yield* e.ex.task("split");
        yield* going;
      },
    },
    "bn[ext]": going("Go to the next buffer.", (count) => neighbour(e, count)),
    "bp[revious]": previous,
    "bN[ext]": previous,
    "bf[irst]": first,
    "br[ewind]": first,
    "bl[ast]": going("Go to the last buffer.", () => end(-1)),
    "bd[elete]": deleting,
    "bw[ipeout]": {
      ...deleting,
      doc: "Like :bdelete, but # and the buffer's number no longer lead to its file.",
      run: (call) => remove(e, call),
    },
    "bad[d]": {
      doc: "Open a file as a buffer, without going to it.",
      argument: "file",
      run({ argument }) {
        if (!argument) throw new Failure(":badd needs a file name");
        e.buffers.open(argument);
      },
    },
    "bufd[o]": {
      doc: "Run a command in each buffer, or in a range of them.",
      numbering,
      bang: true,
      argument: "rest",
      *run({ argument, bang, addresses, range }): Task {
        for (const buffer of addresses > 0 ? inRange(e, range) : listed(e)) {
          if (!buffer.listed || !e.buffers.get(buffer.id)) continue;
          yield* switchTo(e, buffer, bang && "hide");
          yield* e.ex.task(argument);
        }
      },
    },
  };
}

export function defineAlternate(e: Editor, deleted: DeletedBuffers): void {
  e.commands.define("buffer.alternate", {
    doc: "Go to the alternate buffer, or to the one whose number is the argument.",
    run: ({ args: [id] }) => goingTo(e, deleted, id === undefined ? "#" : `${Number(id)}`),
  });
}
