// The argument list: the files named on the command line, or by `:next` and `:args`.
import { type Editor, Failure, type Task, unlessFailure } from "../../../core/mod.ts";
import { oneRow, plural } from "../../text/mod.ts";
import {
  completeFile,
  type ExCall,
  type ExSpec,
  fileNames,
  fileNamesLength,
} from "../../editing/ex/mod.ts";
import { readOpening, switchTo } from "./switching.ts";

export function argumentCommands(e: Editor): Record<string, ExSpec> {
  let paths = [...e.launch.files], index = 0;
  let sawLast = false, warned = false;

  e.addEventListener("start", () => sawLast = false);
  e.addEventListener("change", () => warned = false);
  e.addEventListener("focus", ({ buffer }) => {
    warned = false;
    sawLast ||= buffer.path === paths.at(-1);
  });
  e.addEventListener("beforelastquit", (event) => {
    const left = paths.length - 1 - index;
    if (left <= 0 || sawLast || warned) return;
    warned = true;
    event.preventDefault();
    e.message(`${plural(left, "more file")} to edit (:n for the next, :q again to quit)`, "error");
  });

  e.commands.define("buffer.arguments", {
    doc: "Give the paths of the argument list.",
    run: () => [...paths],
  });

  /** Makes each file a buffer. One that cannot be read says so when it is gone to. */
  function enlist(list: string[]): void {
    for (const [done, path] of list.entries()) {
      e.checkpoint(done / list.length);
      if (e.files.stat(path)?.kind !== "directory") unlessFailure(() => e.buffers.open(path));
    }
  }

  function* go(wanted: number, force: boolean, list = paths): Task {
    if (wanted < 0 || wanted >= list.length) {
      if (list.length <= 1) throw new Failure("There is only one file to edit");
      throw new Failure(`Cannot go ${wanted < 0 ? "before the first" : "beyond the last"} file`);
    }
    yield* switchTo(e, list[wanted], force);
    sawLast = wanted === list.length - 1 || sawLast && list === paths;
    paths = list;
    index = wanted;
  }

  const resolved = (names: string) => fileNames(e, names).map((name) => e.files.resolve(name));

  /** Goes to an entry; or if the command names files, makes them the list and goes to the first. */
  function* goOrReplace({ argument, bang }: ExCall, wanted: number): Task {
    const { command, rest } = readOpening(argument), list = resolved(rest);
    yield* list.length > 0 ? go(0, bang, list) : go(wanted, bang);
    enlist(list.slice(1));
    yield* e.ex.task(command);
  }

  const going = (doc: string, target: (count: number | undefined) => number): ExSpec => ({
    doc,
    bang: true,
    count: true,
    argument: "text",
    run: (call) => goOrReplace(call, target(call.count)),
  });
  const numbering = () => ({ current: index + 1, last: paths.length });
  const naming = {
    argument: fileNamesLength,
    complete: (argument) => completeFile(e, argument),
  } satisfies Partial<ExSpec>;
  const writing = (way: string, sign: number): ExSpec => ({
    doc: `Write the buffer, then edit the ${way} file of the argument list.`,
    bang: true,
    count: true,
    argument: "file",
    *run({ argument, bang, count = 1 }) {
      // The next file's message is enough: two would wait for Enter.
      const wanted = index + sign * count, unmute = e.mute(paths[wanted] ? ["info"] : []);
      try {
        yield* e.commands.call("save", { args: [{ path: argument || undefined, force: bang }] });
      } finally {
        unmute();
      }
      yield* go(wanted, bang);
    },
  });
  const previous = going(
    "Edit the previous file of the argument list.",
    (count = 1) => index - count,
  );
  const first = going("Edit the first file of the argument list.", () => 0);

  return {
    "n[ext]": {
      ...going(
        "Edit the next file of the argument list. With files, make them the list.",
        (count = 1) => index + count,
      ),
      ...naming,
    },
    "prev[ious]": previous,
    "N[ext]": previous,
    "rew[ind]": first,
    "fir[st]": first,
    "la[st]": going("Edit the last file of the argument list.", () => paths.length - 1),
    "argu[ment]": {
      ...going("Edit the file with a number in the argument list.", (n = index + 1) => n - 1),
      numbering,
    },
    "wn[ext]": writing("next", 1),
    "wp[revious]": writing("previous", -1),
    "wN[ext]": writing("previous", -1),
    "ar[gs]": {
      ...first,
      ...naming,
      doc: "Show the argument list. With files, make them the list and edit the first.",
      count: false,
      run(call) {
        if (call.argument.trim()) return goOrReplace(call, 0);
        const names = paths.map((path) => e.files.shorten(path));
        const marked = names.map((name, i) => i === index ? `[${name}]` : name);
        e.message(oneRow(marked.join(" ")), "output");
      },
    },
    "arga[dd]": {
      doc: "Add files to the argument list, after the current one.",
      ...naming,
      run({ argument }) {
        const added = resolved(argument || "%");
        // The first file would take over a blank buffer, and so be gone to.
        if (e.buffer.path || !e.buffer.text.isEmpty) enlist(added);
        paths = paths.toSpliced(index + 1, 0, ...added);
      },
    },
    "argd[elete]": {
      doc: "Take files off the argument list: those named, or with *, all. Their buffers stay.",
      ...naming,
      run({ argument }) {
        const named = argument.trim() ? resolved(argument) : [paths[index]];
        const gone = new Set(argument.trim() === "*" ? paths : named);
        const kept = (list: string[]) => list.filter((path) => !gone.has(path));
        if (!paths.some((path) => gone.has(path)) && argument.trim() !== "*") {
          throw new Failure(`The argument list does not have ${argument.trim() || "any file"}`);
        }
        index = Math.max(0, kept(paths.slice(0, index + 1)).length - 1);
        paths = kept(paths);
      },
    },
    "argdo": {
      doc: "Run a command in each file of the argument list, or in a range of them.",
      numbering,
      bang: true,
      argument: "rest",
      *run({ argument, bang, addresses, range }) {
        const all = [...paths.keys()];
        for (const each of addresses > 0 ? all.slice(Math.max(0, range.start), range.end) : all) {
          yield* go(each, bang);
          yield* e.ex.task(argument);
        }
      },
    },
  };
}
