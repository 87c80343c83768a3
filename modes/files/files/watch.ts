import { type Buffer, type Editor, Failure } from "../../../core/mod.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Read a file again when it changes, unless its buffer is modified. */
    autoread: boolean;
  }
}

/** Reloading more would lose the undo history and take long, and a log may grow all the time. */
const LARGEST_RELOADED = 32 * 2 ** 20;

/** Notices that another program has changed a file. */
export function watchFiles(e: Editor): void {
  const told = new WeakSet<Buffer>();
  e.options.define("autoread", {
    doc:
      "Read a file again when another program changes it, unless its buffer is modified. u undoes that.",
    default: true,
    short: "ar",
    local: "buffer",
  });

  function check(buffer: Buffer): void {
    const state = buffer.scratch ? undefined : e.buffers.changedOnDisk(buffer);
    // A text that was given the name of a file has never been that file's.
    if (buffer.isNew && !buffer.modified && !buffer.text.isEmpty) return;
    if (!state) return void told.delete(buffer);
    const mayReload = state === "changed" && !buffer.modified && buffer.options.get("autoread") &&
      Math.max(buffer.text.size, e.files.stat(buffer.path!)?.size ?? 0) <= LARGEST_RELOADED;
    if (mayReload && !told.has(buffer)) {
      const last = buffer.history.done.at(-1);
      e.buffers.reload(buffer);
      const hint = buffer.history.done.at(-1) === last ? "" : "; u brings back the old text";
      e.message(`${buffer.name} changed on disk and was reloaded${hint}`);
    } else if (!told.has(buffer)) {
      told.add(buffer);
      const advice = state === "deleted"
        ? "was deleted on disk; :w writes it again"
        : "has changed on disk; :e! loads that, :w! overwrites it";
      e.message(`${buffer.name} ${advice}`, "warning");
    }
  }

  function checkShown(): void {
    // A command that is waiting holds positions in the text. The next pause catches up.
    if (e.keys.midCommand && !e.launch.batch) return;
    for (const { buffer } of e.windows.list()) {
      try {
        check(buffer);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        if (!told.has(buffer)) e.message(error.message, "warning");
        told.add(buffer);
      }
    }
  }

  e.commands.define("check-files", {
    doc: "Look for files that changed on disk.",
    run: checkShown,
  });
  e.addEventListener("resume", checkShown);
  for (const type of ["save", "reload"] as const) {
    e.addEventListener(type, ({ buffer }) => told.delete(buffer));
  }
  if (e.launch.batch) return;
  e.addEventListener("focus", checkShown);
  e.addEventListener("idle", checkShown);
  e.addEventListener("diskchange", checkShown);
}
