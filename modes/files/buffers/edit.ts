// Opening files, and naming buffers.
import { type Editor, Failure, type ReadOptions, type Task } from "../../../core/mod.ts";
import {
  completeFile,
  type ExCall,
  type ExSpec,
  fileName,
  fileNamesLength,
  goToLine,
  Unsaved,
} from "../../editing/ex/mod.ts";
import { announce, describe, readOpening, show, switchTo } from "./switching.ts";

function reload(e: Editor, options: ReadOptions, force: boolean): void {
  const { buffer, cursor } = e;
  if (buffer.modified && !force) throw new Unsaved(buffer);
  e.buffers.reload(buffer, options);
  goToLine(e, cursor.line);
  announce(e);
}

function* edit(e: Editor, { argument, bang }: ExCall, readOnly = false): Task {
  const { options, command, rest } = readOpening(argument);
  const alternate = rest.trim() === "#" ? e.window.alternate : undefined;
  const path = alternate ? "" : fileName(e, rest);
  const existing = alternate ?? (path ? e.buffers.find(path) : e.buffer);
  if (existing === e.buffer) reload(e, options, bang);
  else {
    show(e, () => existing ?? e.buffers.open(path, options), bang);
    if (existing && (options.encoding || options.fileformat)) reload(e, options, false);
  }
  if (readOnly) e.buffer.options.set("readonly", true);
  yield* e.ex.task(command);
}

export function editCommands(e: Editor): Record<string, ExSpec> {
  const opening = {
    bang: true,
    argument: fileNamesLength,
    complete: (argument) => completeFile(e, argument),
  } satisfies Partial<ExSpec>;
  const editing: ExSpec = {
    ...opening,
    doc: "Edit a file, or read this one again; ! then drops its changes. ++enc=NAME and ++ff=dos " +
      "say how to read it, and +cmd is run in it.",
    run: (call) => edit(e, call),
  };
  return {
    "e[dit]": editing,
    "ex": editing,
    "vie[w]": { ...opening, doc: "Like :edit, but read-only.", run: (call) => edit(e, call, true) },
    "ene[w]": {
      doc: "Edit a new buffer that has no name.",
      bang: true,
      run: ({ bang }) => show(e, () => e.buffers.create(), bang),
    },
    "f[ile]": {
      doc: "Show the buffer's name and where the cursor is in it. With a name, rename the buffer.",
      bang: true,
      argument: "file",
      run({ buffer, argument: path }) {
        const holder = path ? e.buffers.find(path) : buffer;
        if (holder && holder !== buffer) {
          throw new Failure(`${holder.name} is open in another buffer`);
        }
        if (!holder) buffer.path = path;
        return e.commands.call("file.info");
      },
    },
    "checkt[ime]": {
      doc: "Look for files that changed on disk.",
      run: () => e.commands.call("check-files"),
    },
  };
}

export function defineFileCommands(e: Editor): void {
  e.commands.define("file.edit", {
    doc: "Edit the file whose path is the argument.",
    run({ args: [path] }) {
      if (typeof path !== "string") throw new Failure("file.edit needs a file's name");
      return switchTo(e, path);
    },
  });
  e.commands.define("file.info", {
    doc: "Show the buffer's name and where the cursor is in it.",
    run: () => e.message(describe(e), "output"),
  });
}
