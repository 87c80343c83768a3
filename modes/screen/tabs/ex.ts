// The ex commands for tab pages.
import { type Editor, Failure, type Page, type Task } from "../../../core/mod.ts";
import { oneRow } from "../../text/mod.ts";
import {
  completeFile,
  type ExCall,
  type ExSpec,
  fileName,
  fileNamesLength,
} from "../../editing/ex/mod.ts";
import { announce, readOpening } from "../../files/buffers/mod.ts";
import type { Pages } from "./pages.ts";

export function exCommands(e: Editor, pages: Pages): Record<string, ExSpec> {
  const numbering = () => ({ current: pages.current, last: pages.last });
  const numbered = { numbering, argument: "text" } satisfies Partial<ExSpec>;

  /** The number that comes before a command or after it: `3`, `+1`, `-`, `$`, `.` or `#`. */
  function numberIn({ argument, count }: ExCall): number | undefined {
    if (argument === "") return count;
    if (argument === "#") {
      if (!pages.previous) throw new Failure("There is no previous tab page");
      return e.windows.pages.indexOf(pages.previous) + 1;
    }
    if (argument === "$" || argument === ".") return argument === "$" ? pages.last : pages.current;
    const [, sign, digits] = /^([+-]?)(\d*)$/.exec(argument) ?? [];
    if (digits === undefined) throw new Failure(`Not the number of a tab page: ${argument}`);
    return (sign ? pages.current : 0) + Number(sign + (digits || 1));
  }
  const pageIn = (call: ExCall): Page => pages.numbered(numberIn(call) ?? pages.current);

  function listing(page: Page, index: number): string[] {
    const mark = page === e.windows.page ? ">" : page === pages.previous ? "#" : " ";
    return [
      `Tab page ${index + 1}`,
      ...page.windows.map((window) => {
        const { modified, name } = window.buffer;
        return `${window === page.current ? mark : " "} ${modified ? "+" : " "} ${name}`;
      }),
    ];
  }

  const opening: ExSpec = {
    doc:
      "Open a tab page on a file, or on a new buffer. It comes after this one, or the one numbered.",
    numbering,
    bang: true,
    argument: fileNamesLength,
    complete: (argument) => completeFile(e, argument),
    *run({ argument, count }) {
      const { options, command, rest } = readOpening(argument), path = fileName(e, rest);
      pages.open(() => path ? e.buffers.open(path, options) : e.buffers.create(), count);
      if (path) announce(e);
      yield* e.ex.task(command);
    },
  };
  const previous: ExSpec = {
    ...numbered,
    doc: "Go to the tab page before, or as many back as the count.",
    run({ argument, count = 1 }) {
      const steps = argument ? Number(argument) : count;
      if (!/^\d*$/.test(argument) || steps < 1) {
        throw new Failure(`Not a count: ${argument || count}`);
      }
      pages.step(-steps);
    },
  };
  const first: ExSpec = {
    doc: "Go to the first tab page.",
    run: () => pages.go(pages.numbered(1)),
  };

  return {
    "tabnew": opening,
    "tabe[dit]": opening,
    "tabf[ind]": {
      doc: "Like :find, in a new tab page.",
      numbering,
      argument: "rest",
      *run({ argument, count }): Task {
        const { window, buffer, cursor } = e;
        pages.open(() => buffer, count);
        const { page } = e.windows;
        try {
          yield* e.ex.task(`find ${argument}`);
        } finally {
          const isUnused = e.buffer === buffer && e.cursor.line === cursor.line &&
            e.buffers.find(argument || ".") !== buffer;
          if (isUnused) {
            e.windows.focus(window);
            pages.close([page]);
          }
        }
      },
    },
    "tab": {
      doc: "Run a command, and give the window that it opens a tab page: :tab split, :tab help.",
      numbering,
      argument: "command",
      run: ({ argument, count }) => pages.diverting(e.ex.task(argument), count),
    },
    "tabc[lose]": {
      ...numbered,
      doc: "Close the tab page, or the one numbered. Its buffers stay open.",
      bang: true,
      run: (call) => pages.close([pageIn(call)], call.bang),
    },
    "tabo[nly]": {
      ...numbered,
      doc: "Close all tab pages but this one, or the one numbered. Their buffers stay open.",
      bang: true,
      run(call) {
        const kept = pageIn(call);
        if (pages.last === 1) return e.message("Already only one tab page");
        pages.go(kept);
        pages.close(e.windows.pages.filter((page) => page !== kept), call.bang);
      },
    },
    "tabn[ext]": {
      ...numbered,
      doc: "Go to the next tab page, or to the one numbered: 3, +2, -1, $ or #.",
      run: (call) => numberIn(call) === undefined ? pages.step(1) : pages.go(pageIn(call)),
    },
    "tabp[revious]": previous,
    "tabN[ext]": previous,
    "tabr[ewind]": first,
    "tabfir[st]": first,
    "tabl[ast]": {
      doc: "Go to the last tab page.",
      run: () => pages.go(pages.numbered(pages.last)),
    },
    "tabm[ove]": {
      ...numbered,
      doc: "Move the tab page after the one numbered, by +N or -N places, or else to the end.",
      run(call) {
        const number = numberIn(call) ?? pages.last;
        // To go left by one is to go after the page two before.
        const isLeft = number < pages.current && (call.argument[0] === "-" || !!call.relative);
        pages.move(number - Number(isLeft));
      },
    },
    "tabs": {
      doc: "List the tab pages and their windows: > is this one, # the one before, + modified.",
      run: () => e.message(e.windows.pages.flatMap(listing).map(oneRow).join("\n"), "output"),
    },
    "tabd[o]": {
      doc: "Run a command in each tab page, or in a range of them.",
      numbering,
      argument: "rest",
      *run({ argument, addresses, range: { start, end } }): Task {
        if (addresses > 0) [Math.max(1, start + 1), end].forEach((each) => pages.numbered(each));
        const all = e.windows.pages;
        for (const page of addresses > 0 ? all.slice(Math.max(0, start), end) : all) {
          if (!e.windows.pages.includes(page)) continue;
          pages.go(page);
          yield* e.ex.task(argument);
        }
      },
    },
  };
}
