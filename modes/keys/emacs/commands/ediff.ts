// Comparing, with single keys to go through the differences and to settle them.
import {
  basename,
  type Buffer,
  type Editor,
  Failure,
  join,
  type Key,
  pos,
  type Task,
  unlessFailure,
} from "../../../../core/mod.ts";
import { readKey } from "../ask.ts";
import type { CommandTable, Session } from "../session.ts";
import { askBuffer, askPath, otherBuffer } from "./files.ts";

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

/** `diff.next` alone would pass over a difference in the first line. */
function goToFirst(e: Editor): void {
  e.cursor = pos(0);
  for (const name of ["diff.next", "diff.previous"]) unlessFailure(() => e.commands.run(name));
}

/** Any other key ends this and does its own work, and the comparison stays. */
function* control(e: Editor, isAtStart = false): Task {
  const first = e.windows.list().find(({ options }) => options.get("diff"));
  if (!first) throw new Failure("Nothing is being compared");
  e.windows.focus(first);
  for (let note = "";;) {
    const key = yield* readKey(e, note + KEYS);
    if (key === "q") return void e.commands.run("diff.off");
    if (key === "?") continue;
    if (!ACTIONS[key]) return e.keys.feed([e.keys.last]);
    try {
      const isFirst = isAtStart && ACTIONS[key] === "diff.next";
      [note, isAtStart] = [isFirst ? "The first difference. " : "", false];
      if (isFirst) goToFirst(e);
      else yield* e.commands.call(ACTIONS[key]);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      note = `${error.message || "No more"}. `;
    }
    for (const { buffer } of e.windows.list()) buffer.history.commit();
  }
}

function* compare(e: Editor, args: (string | Buffer)[]): Task {
  yield* e.commands.call("diff.open", { args });
  yield* control(e, true);
}

function* compareFiles({ e }: Session): Task {
  function* askFile(side: string): Task<string> {
    const path = yield* askPath(e, `File ${side} to compare: `), { path: own } = e.buffer;
    // A folder stands for the file there that has this buffer's name.
    return own && e.files.stat(path)?.kind === "directory" ? join(path, basename(own)) : path;
  }
  const paths = [yield* askFile("A"), yield* askFile("B")];
  const missing = paths.find((path) => e.files.stat(path)?.kind !== "file");
  if (missing) throw new Failure(`${missing} is not a file`);
  yield* compare(e, paths);
}

function* compareBuffers({ e }: Session): Task {
  const buffers = [
    yield* askBuffer(e, "Buffer A to compare", e.buffer),
    yield* askBuffer(e, "Buffer B to compare", otherBuffer(e)),
  ];
  const missing = buffers.find((buffer) => typeof buffer === "string");
  if (missing) throw new Failure(`There is no buffer ${missing}`);
  yield* compare(e, buffers);
}

export const EDIFF: CommandTable = {
  "ediff": {
    doc: `Compare two files side by side: ${KEYS}.`,
    also: ["ediff-files"],
    run: compareFiles,
  },
  "ediff-buffers": { doc: "Compare two buffers, as ediff does files.", run: compareBuffers },
  "ediff-resume": {
    doc: "Bring back ediff's keys, after any other has ended them.",
    run: ({ e }) => control(e),
  },
};
