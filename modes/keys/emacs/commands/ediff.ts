// Comparing, with single keys to go through the differences and to settle them.
import { type Buffer, type Editor, Failure, type Key, type Task } from "../../../../core/mod.ts";
import { readKey } from "../ask.ts";
import type { CommandTable, Session } from "../session.ts";
import { askBuffer, askPath } from "./files.ts";

const KEYS = "n next, p previous, a copies A to B, b copies B to A, q quits";

/** They run in the window of A. */
const ACTIONS: Record<Key, string> = {
  "n": "diff.next",
  " ": "diff.next",
  "p": "diff.previous",
  "<BS>": "diff.previous",
  "a": "diff.put",
  "b": "diff.get",
};

/** Any other key ends this and does its own work, and the comparison stays. */
function* control(e: Editor): Task {
  const first = e.windows.list().find(({ options }) => options.get("diff"));
  if (!first) throw new Failure("Nothing is being compared");
  e.windows.focus(first);
  for (let note = "";;) {
    const key = yield* readKey(e, note + KEYS);
    if (key === "q") return void e.commands.run("diff.off");
    if (!ACTIONS[key]) return e.keys.feed([e.keys.last]);
    try {
      note = "";
      yield* e.commands.call(ACTIONS[key]);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      note = `${error.message || "No more"}. `;
    }
    for (const { buffer } of e.windows.list()) buffer.history.commit();
  }
}

function* compare(e: Editor, args: (string | Buffer)[]): Task {
  yield* e.commands.call("diff.open", { args });
  yield* control(e);
}

function* compareFiles({ e }: Session): Task {
  const paths = [
    yield* askPath(e, "File A to compare: "),
    yield* askPath(e, "File B to compare: "),
  ];
  const missing = paths.find((path) => e.files.stat(path)?.kind !== "file");
  if (missing) throw new Failure(`${missing} is not a file`);
  yield* compare(e, paths);
}

function* compareBuffers({ e }: Session): Task {
  const buffers = [
    yield* askBuffer(e, "Buffer A to compare", e.buffer),
    yield* askBuffer(e, "Buffer B to compare", e.window.alternate ?? e.buffer),
  ];
  const missing = buffers.find((buffer) => typeof buffer === "string");
  if (missing) throw new Failure(`There is no buffer ${missing}`);
  yield* compare(e, buffers);
}

export const EDIFF: CommandTable = {
  "ediff": { doc: `Compare two files side by side: ${KEYS}.`, run: compareFiles },
  "ediff-files": { doc: "The same as ediff.", run: compareFiles },
  "ediff-buffers": { doc: "Compare two buffers, as ediff does files.", run: compareBuffers },
  "ediff-resume": {
    doc: "Bring back ediff's keys, after any other has ended them.",
    run: ({ e }) => control(e),
  },
};
