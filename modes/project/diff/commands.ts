// Starting and ending comparisons, and copying between their sides.
import { type Buffer, type Editor, Failure, pos } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { copy, type Copying } from "./copy.ts";
import { parseSettings } from "./settings.ts";
import { checkSize, type Views } from "./views.ts";

const DOCS = {
  get: "Make the difference at the cursor, or the lines given, as the other buffer has them.",
  put: "Give the other buffer the difference at the cursor, or the lines given.",
};

export function defineCommands(e: Editor, views: Views): void {
  const isHorizontal = () => parseSettings(e.options.get("diffopt")).horizontal;

  function bufferOf(source: unknown): Buffer {
    if (typeof source === "string" && e.files.stat(source)?.kind === "directory") {
      throw new Failure(`${e.files.shorten(source)} is a folder, and only files can be compared`);
    }
    const buffer = typeof source === "string" ? e.buffers.open(source) : source as Buffer;
    checkSize(buffer);
    return buffer;
  }

  function sayIfSame(): void {
    const comparison = views.of(e.window)?.comparison;
    if (!comparison || comparison.buffers.length < 2 || comparison.blocks.length > 0) return;
    const spellings = comparison.buffers.map(({ options }) =>
      ["fileencoding", "fileformat", "bomb", "endofline"].map((name) => options.get(name)).join()
    );
    const isAlike = new Set(spellings).size === 1;
    e.message(isAlike ? "No differences" : "Only the encodings or the line endings differ");
  }

  function copyLines(copying: Copying): void {
    if (views.of(e.window)?.comparison.isRough) views.update(true);
    const view = views.of(e.window);
    if (!view) throw new Failure("This window is not being compared");
    copy(e, view.comparison, copying);
  }

  e.commands.define("diff.open", {
    doc: "Compare two to four files or buffers side by side, in place of the current window.",
    run({ args }) {
      if (args.length < 2 || args.length > 4) {
        throw new Failure("Comparing takes two to four files");
      }
      const buffers = args.map(bufferOf), windows = [e.window];
      views.set(e.windows.list(), false);
      while (windows.length < buffers.length) {
        windows.push(e.windows.split(isHorizontal() ? "bottom" : "right", windows.at(-1)));
        e.windows.equalize();
      }
      for (const [index, window] of [...windows.entries()].reverse()) {
        e.windows.focus(window);
        window.show(buffers[index]);
      }
      if (!e.launch.positioned) e.cursor = pos(0);
      views.set(windows, true);
      sayIfSame();
    },
  });
  e.commands.define("diff.off", {
    doc: "Stop comparing all the windows on the screen.",
    run: () => views.set(e.windows.list(), false),
  });

  for (const direction of ["get", "put"] as const) {
    const name = `diff.${direction}`, doc = DOCS[direction];
    const run = (number?: number) => copyLines({ direction, other: `${number ?? ""}` });
    if (!e.has("vi")) e.commands.define(name, { doc, run: () => run() });
    else {
      e.vi.defineCommand(name, {
        doc: `${doc} A count is that buffer's number.`,
        repeat: true,
        run: ({ count, counted }) => run(counted ? count : undefined),
      });
    }
    if (!e.has("ex")) continue;
    e.ex.define(direction === "get" ? "diffg[et]" : "diffpu[t]", {
      doc: `${doc} Its number, or a part of its name, may follow.`,
      range: "current",
      argument: "text",
      run: ({ argument: other, addresses, range }) =>
        copyLines({ direction, other, lines: addresses > 0 ? range : undefined }),
    });
  }

  if (!e.has("ex")) return;
  e.ex.define("diffs[plit]", {
    doc: "Open a file beside this one, and compare them.",
    argument: "file",
    *run({ argument }) {
      if (!argument) throw new Failure(":diffsplit needs a file name");
      const first = e.window, [, buffer] = [e.buffer, argument].map(bufferOf);
      yield* e.ex.task(isHorizontal() ? "split" : "vsplit");
      e.window.show(buffer);
      views.set([first, e.window], true);
      sayIfSame();
    },
  });
  e.ex.define("difft[his]", {
    doc: "Compare this window with the others that are being compared.",
    run() {
      views.set([e.window], true);
      sayIfSame();
    },
  });
  e.ex.define("diffo[ff]", {
    doc: "Stop comparing this window, or with ! all of them.",
    bang: true,
    run: ({ bang }) => views.set(bang ? e.windows.list() : [e.window], false),
  });
  e.ex.define("dif[fupdate]", {
    doc: "Compare the windows afresh.",
    bang: true,
    run: () => views.update(true),
  });
}
