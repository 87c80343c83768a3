// Writing and quitting.
import { type Buffer, Failure, pos, type Task } from "../../../../core/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { completeFileOrCommand } from "../file-completion.ts";
import { fileName, readFileOptions } from "../file-names.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { fileOrCommandLength } from "../parse.ts";
import { Reader } from "../reader.ts";
import { offerToSave, showing, Unsaved } from "../unsaved.ts";

declare module "../../../../core/mod.ts" {
  interface OptionTypes {
    /** Write to any file without `!`. */
    writeany: boolean;
  }
  interface Events {
    /** `:quit`, `:wq` or `:xit`, without `!`, is about to end the editor. Cancel it to object. */
    beforelastquit: object;
  }
}

export function writeCommands(ex: Interpreter): Family {
  const { e } = ex;
  e.options.define("writeany", {
    doc: "Write over another file that exists without needing a !.",
    default: false,
    short: "wa",
  });

  /** Says whether a file other than its own now holds all of the buffer, and nothing else. */
  function* write({ buffer, range, addresses, bang, argument }: ExCall): Task<boolean> {
    const reader = new Reader(argument), options = readFileOptions(reader);
    const isWhole = addresses === 0 || range.start === 0 && !buffer.text.hasLine(range.end);
    if (reader.take(/^!/)) {
      const input = isWhole ? buffer.text : buffer.text.slice(pos(range.start), pos(range.end));
      const finalNewline = !isWhole && buffer.text.hasLine(range.end);
      ex.shell.show(reader.rest, { input, format: { ...options, buffer, finalNewline } });
      return false;
    }
    const append = reader.word(/^>>/) !== "";
    if (reader.rest.startsWith(">")) throw new Failure("Write :w >> to append");
    const path = fileName(e, reader.rest) || undefined;
    const holder = path === undefined ? buffer : e.buffers.find(path);
    if (holder && holder !== buffer && holder.modified && !bang) {
      throw new Failure(`${holder.name} has changes in another buffer (add ! to override)`);
    }
    const force = bang || holder !== buffer && e.options.get("writeany");
    yield* ex.call("save", { ...options, path, append, force, lines: isWhole ? undefined : range });
    return isWhole && !append && path !== undefined && e.buffers.find(path) !== buffer;
  }

  function* writeAll(force: boolean): Task {
    const problems: string[] = [];
    for (const buffer of e.buffers.list().filter(({ modified }) => modified)) {
      try {
        if (!buffer.path && !buffer.scratch) {
          throw new Failure(`Buffer ${buffer.id} has no file name`);
        }
        yield* showing(e, buffer, () => ex.call("save", { force }));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        problems.push(error.message);
      }
    }
    if (problems.length > 0) throw new Failure(problems.join("\n"));
  }

  /** With `confirm`, asks about each buffer that is modified, and else refuses. */
  function* requireSaved(except?: Buffer): Task {
    for (
      const buffer of new Set(
        [e.buffer, ...e.buffers.list()].filter((each) => each.modified && each !== except),
      )
    ) {
      if (e.options.get("confirm")) yield* offerToSave(e, buffer, () => ex.call("save"));
      else if (buffer === e.buffer) throw new Unsaved(buffer);
      else throw new Unsaved(buffer, ":wa saves all, :qa! drops all");
    }
  }

  /**
   * `settled` is a buffer whose changes the user has dealt with, by `!` or by writing elsewhere.
   */
  function* quit(force: boolean, settled?: Buffer): Task {
    const others = e.windows.all().filter((window) => window !== e.window);
    if (others.length > 0) {
      const { buffer } = e, isLastView = others.every((window) => window.buffer !== buffer);
      if (isLastView && buffer.modified && !force && !e.options.get("hidden")) {
        throw new Unsaved(buffer);
      }
      if (e.commands.find("window.close")) e.commands.run("window.close");
      else e.windows.close(e.window);
      if (!isLastView || !buffer.modified || !force) return;
      if (buffer.path) e.buffers.reload(buffer);
      else if (buffer.scratch) e.buffers.close(buffer);
      return;
    }
    yield* requireSaved(settled);
    if (force || !e.emit("beforelastquit", {}).defaultPrevented) e.quit(0, { force });
  }

  /** A buffer that is still modified may be dropped only if all of it was written to another file. */
  function* quitAfter({ buffer, bang }: ExCall, isWritten: boolean): Task {
    yield* quit(bang && !buffer.modified, isWritten ? buffer : undefined);
  }

  const writing = {
    range: "current",
    bang: true,
    argument: fileOrCommandLength,
    complete: (argument) => completeFileOrCommand(e, argument),
  } satisfies Partial<ExSpec>;
  const exit: ExSpec = {
    ...writing,
    doc: "Write the buffer if it is modified, then quit as :quit does.",
    *run(call) {
      yield* quitAfter(call, call.buffer.modified && (yield* write(call)));
    },
  };
  const quitAll: ExSpec = {
    doc: "Quit, however many windows there are. With !, drop all unsaved changes.",
    bang: true,
    *run({ bang }) {
      if (!bang) yield* requireSaved();
      e.quit(0, { force: bang });
    },
  };
  const exitAll: ExSpec = {
    doc: "Write every modified buffer, then quit.",
    bang: true,
    *run({ bang }) {
      yield* writeAll(bang);
      yield* requireSaved();
      e.quit(0, { force: bang });
    },
  };

  return {
    "w[rite]": {
      ...writing,
      doc: "Write the buffer, or a range, to its file or the one named. :w >> file appends, " +
        ":w !cmd pipes to a command, and ++enc= and ++ff= choose the format. ! forces it.",
      run: write,
    },
    "up[date]": {
      ...writing,
      doc: "Write the buffer if it is modified.",
      run: (call) => call.buffer.modified ? write(call) : undefined,
    },
    "sav[eas]": {
      doc: "Write the buffer under a new name, and go on editing it under that.",
      bang: true,
      argument: "file",
      *run({ buffer, argument: path, bang }) {
        if (!path) throw new Failure(":saveas needs a file name");
        const holder = e.buffers.find(path);
        if (holder && holder !== buffer) {
          throw new Failure(`${holder.name} is open in another buffer`);
        }
        yield* ex.call("save", { path, force: bang, rename: true });
      },
    },
    "wa[ll]": {
      doc: "Write every modified buffer.",
      bang: true,
      run: ({ bang }) => writeAll(bang),
    },
    "wq": {
      ...writing,
      doc: "Write the buffer, then quit as :quit does.",
      *run(call) {
        yield* quitAfter(call, yield* write(call));
      },
    },
    "x[it]": exit,
    "exi[t]": exit,
    "q[uit]": {
      doc: "Close the window, or quit if it is the last. With !, drop the buffer's changes.",
      bang: true,
      run: ({ bang, buffer }) => quit(bang, bang ? buffer : undefined),
    },
    "qa[ll]": quitAll,
    "quita[ll]": quitAll,
    "wqa[ll]": exitAll,
    "xa[ll]": exitAll,
    "cq[uit]": {
      doc: "Quit without writing, with exit status 1 or the one given.",
      bang: true,
      count: true,
      run: ({ count = 1 }) => e.quit(count, { force: true }),
    },
  };
}
