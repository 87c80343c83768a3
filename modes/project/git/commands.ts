// The commands for git. Each asks it afresh, so that none acts on an index that has since changed.
import { type Editor, Failure, type LineRange, type Task } from "../../../core/mod.ts";
import { completeWord } from "../../editing/ex/mod.ts";
import defer * as blame from "./blame.ts";
import defer * as changed from "./changed.ts";
import type { Checkout } from "./checkout.ts";
import type { GitFile } from "./file.ts";
import defer * as hunks from "./hunks.ts";

/** What the current buffer is to git, if anything. */
export interface Current {
  file(): GitFile | undefined;
  checkout(): Checkout | undefined;
}

const ACTIONS = {
  preview: "Show how the change at the cursor differs from git's index.",
  reset: "Put back what git's index has for the change at the cursor.",
  stage: "Put the change at the cursor in git's index, whether it is saved or not.",
};
const NAMES = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];

export function defineCommands(e: Editor, current: Current): void {
  function required<T>(find: () => T | undefined): T {
    if (e.launch.restricted) throw new Failure("--restricted does not allow running git");
    const found = find();
    if (!found) throw new Failure(`${e.buffer.name} is not in a git repository`);
    return found;
  }
  function* freshFile(always = true): Task<GitFile> {
    const file = required(current.file);
    yield* e.keys.wait(file.refresh(always || !file.isCompared));
    return file;
  }

  for (const name of NAMES) {
    e.commands.define(`git.hunk-${name}`, {
      doc: ACTIONS[name],
      *run({ args: [given] }) {
        const { line } = e.cursor, lines = given as LineRange ?? { start: line, end: line + 1 };
        const result = hunks[name](e, yield* freshFile(), lines);
        if (result) yield* e.keys.wait(result);
      },
    });
  }
  e.commands.define("git.hunks", {
    doc: "Give the ranges of lines that differ from git's index, as ]c and ih go by.",
    *run() {
      return hunks.hunksOf(yield* freshFile(false)).map(({ after }) => after);
    },
  });
  const blameDoc = "Show or hide the commit that last changed each line.";
  e.commands.define("git.blame", {
    doc: blameDoc,
    *run() {
      yield* e.keys.wait(blame.toggleBlame(e, yield* freshFile(false)));
    },
  });
  if (e.has("picker")) {
    e.commands.define("git.changed", {
      doc: "Pick a file that differs from git's last commit, or is not tracked.",
      run: () => changed.pickChanged(e, required(current.checkout)),
    });
    e.keys.bind("normal", ["g", " ", "g"], "git.changed");
  }

  if (!e.has("ex")) return;
  e.ex.define("blame", { doc: blameDoc, run: () => e.commands.call("git.blame") });
  e.ex.define("hunk", {
    doc: "Preview the change from git's index at the cursor, or those in a range. :hunk reset " +
      "takes it back, and :hunk stage puts it in the index.",
    range: "current",
    argument: "text",
    complete: (typed) => completeWord(typed, NAMES),
    run({ argument, range }) {
      const name = NAMES.find((each) => each.startsWith(argument));
      if (!name) throw new Failure(`:hunk takes ${NAMES.join(", ")} or nothing, not ${argument}`);
      return e.commands.call(`git.hunk-${name}`, { args: [range] });
    },
  });
}
