// Offers back what an earlier run did not save, and tells of another editor on the same file.
import type { Buffer, Editor } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { isThrowaway } from "../files/mod.ts";
import defer * as actions from "./actions.ts";

function inspect(e: Editor, buffer: Buffer, path: string): void {
  const warn = (text: string) => e.message(`${buffer.name} ${text}`, "warning");
  for (const backup of e.journal.backups(path)) {
    warn(`may be damaged by a save that was cut short. Its earlier content is in ${backup}`);
  }
  const entries = e.journal.list(path);
  const other = entries.find(({ live }) => live), left = entries.find(({ live }) => !live);
  if (other) warn(`is already open in another e (process ${other.pid})`);
  // Such a journal is of another message, which was given up. `:recover` still gets it.
  if (!left || isThrowaway(path)) return;
  if (e.launch.batch || !e.has("prompt")) {
    warn("has unsaved changes from an earlier run: e -r recovers them");
  } else e.keys.start(actions.offer(e, buffer, left));
}

export default function recovery(e: Editor): void {
  const inspected = new WeakSet<Buffer>();
  let isRecovering = false;

  function inspectCurrent(): void {
    const { buffer } = e;
    if (inspected.has(buffer) || !buffer.path || buffer.scratch) return;
    inspected.add(buffer);
    if (!isRecovering) inspect(e, buffer, buffer.path);
  }

  function recoverAll(paths: string[]): void {
    isRecovering = true;
    try {
      for (const path of paths.toReversed()) {
        actions.recover(e, actions.entryFor(e, path));
        for (const { buffer } of e.windows.list()) inspected.add(buffer);
      }
    } finally {
      isRecovering = false;
    }
  }

  e.commands.define("recover", {
    doc:
      "Recover the unsaved changes to the files given, or with none, list what can be recovered.",
    run: ({ args }) => args.length > 0 ? recoverAll(args.map(String)) : actions.list(e),
  });
  e.addEventListener("start", () => {
    inspectCurrent();
    e.addEventListener("focus", inspectCurrent);
    e.addEventListener("open", inspectCurrent);
  });
  if (!e.has("ex")) return;
  e.ex.define("rec[over]", {
    doc:
      "Recover the unsaved changes that an earlier run left for a file. With !, list all that there are.",
    bang: true,
    argument: "file",
    run: ({ bang, argument, buffer }) =>
      bang ? actions.list(e) : recoverAll([argument || buffer.path || ""]),
  });
  e.ex.define("discard", {
    doc: "Delete the unsaved changes that an earlier run left for a file.",
    argument: "file",
    run({ argument, buffer }) {
      if (!argument && e.journal.release(buffer)) {
        return e.message("Now :q! or :e! drops the changes for good");
      }
      e.journal.discard(actions.entryFor(e, argument || buffer.path));
      e.message("Discarded");
    },
  });
  e.ex.define("pre[serve]", {
    doc:
      "Make sure that all unsaved changes are in the journal, and keep them there even after :q!.",
    run() {
      e.journal.preserve();
      e.message("Preserved: e -r gets the unsaved changes back");
    },
  });
}
