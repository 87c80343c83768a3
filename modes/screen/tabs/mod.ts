// Tab pages: their keys and their ex commands. The bar that lists them is the plugin tabbar.
import { type Buffer, type Editor, Failure } from "../../../core/mod.ts";
import { optionOr } from "../../editing/ex/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { exCommands } from "./ex.ts";
import { Pages } from "./pages.ts";
import { showingCommands } from "./showing.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The most tab pages that `e -p` and `:tab ball` open. */
    tabpagemax: number;
  }
}

interface PageCommand {
  readonly doc: string;
  readonly keys?: readonly string[];
  /** A key that also works while typing. */
  readonly always?: string;
  run(count: number | undefined): unknown;
}

function pageCommands(e: Editor, pages: Pages): Record<string, PageCommand> {
  return {
    next: {
      doc: "Go to the next tab page, or to the one numbered by the count.",
      keys: ["gt", "<C-w>gt"],
      always: "<C-PageDown>",
      run: (count) => count ? pages.go(pages.numbered(count)) : pages.step(1),
    },
    previous: {
      doc: "Go to the tab page before, or as many back as the count.",
      keys: ["gT", "<C-w>gT"],
      always: "<C-PageUp>",
      run: (count = 1) => pages.step(-count),
    },
    back: {
      doc: "Go back to the tab page that was shown before.",
      keys: ["g<Tab>", "<C-w>g<Tab>"],
      run() {
        if (!pages.previous) throw new Failure();
        pages.go(pages.previous);
      },
    },
    new: {
      doc: "Open a tab page on a new, empty buffer, after this one or the one numbered.",
      run: (count) => pages.open(() => e.buffers.create(), count),
    },
    close: {
      doc: "Close the tab page, or the one numbered. Its buffers stay open.",
      run: (count = pages.current) => pages.close([pages.numbered(count)]),
    },
    window: {
      doc: "Move the window to a tab page of its own; with a count, before that page.",
      keys: ["<C-w>T"],
      run(count) {
        if (e.windows.list().length === 1) return e.message("Already only one window");
        pages.detach(e.window, count && Math.min(count - 1, pages.last));
        if (optionOr(e, "equalalways", false)) e.windows.equalize(pages.previous);
      },
    },
    file: {
      doc: "Open the file named under the cursor in a new tab page.",
      keys: ["<C-w>gf"],
      run() {
        const { window } = e;
        pages.open(() => e.buffer);
        if (e.keys.run("gf")) return;
        const { page } = e.windows;
        e.windows.focus(window);
        pages.close([page]);
        throw new Failure();
      },
    },
  };
}

export default function tabs(e: Editor): void {
  const pages = new Pages(e);
  e.options.define("tabpagemax", {
    doc: "The most tab pages that e -p and :tab ball open. The other files are still buffers.",
    default: 50,
    min: 1,
    short: "tpm",
  });

  for (const [name, { doc, keys = [], always, run }] of Object.entries(pageCommands(e, pages))) {
    e.commands.define(`tab.${name}`, {
      doc,
      run({ keys, args: [given] }) {
        const isCounted = keys.length > 0 && e.has("vi") && e.mode !== "insert";
        return run(typeof given === "number" ? given : isCounted ? e.vi.count : undefined);
      },
    });
    for (const each of keys) e.keys.bind(["normal", "visual"], each, `tab.${name}`);
    if (always) e.keys.bind(["normal", "visual", "insert", "emacs"], always, `tab.${name}`);
  }
  e.commands.define("tab.spread", {
    doc:
      "Show each of a list of buffers on a tab page, as e -p does. A number of pages may follow.",
    run({ args }) {
      const [buffers = [], wanted = buffers.length] = args as [Buffer[]?, number?],
        first = e.window;
      for (let index = 1; index < Math.min(wanted, e.options.get("tabpagemax")); index++) {
        pages.open(() => buffers[index] ?? e.buffers.create());
      }
      e.windows.focus(first);
    },
  });
  if (!e.has("ex")) return;
  const commands = { ...exCommands(e, pages), ...showingCommands(e, pages) };
  for (const [name, spec] of Object.entries(commands)) e.ex.define(name, spec);
}
