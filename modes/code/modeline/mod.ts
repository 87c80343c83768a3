// A file's own settings: Vim's modelines, and Emacs's `-*-` line and `Local Variables:` block.
import {
  type Buffer,
  type Editor,
  type OptionValue,
  unlessFailure,
  type Window,
} from "../../../core/mod.ts";
import { allowed } from "./allowed.ts";
import { headOf, mayHaveSettings, tailOf } from "./glance.ts";
import { settingsIn } from "./parse.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Follow a file's own settings. */
    modeline: boolean;
    /** How many lines at either end of a file may hold one of Vim's modelines. */
    modelines: number;
  }
}

type Settings = Map<string, { readonly value: OptionValue; readonly line: number }>;

/** To name a line near the end of a larger text, all of it would have to be read. */
const LARGEST_COUNTED = 4e6;

export default function modeline(e: Editor): void {
  const known = new WeakMap<Buffer, Settings>();
  /** The folding method that a window had before it showed a file that has its own. */
  const lent = new WeakMap<Window, { buffer: Buffer; method: OptionValue }>();

  e.options.define("modeline", {
    doc:
      "Take indentation, width, file type and folding method from a file's Vim modeline or Emacs " +
      "local variables. Nothing in them ever runs. In --batch it starts off.",
    default: !e.launch.batch,
    short: "ml",
  });
  e.options.define("modelines", {
    doc:
      "How many lines at either end of a file may hold one of Vim's modelines. 0 is as nomodeline.",
    default: 5,
    short: "mls",
  });

  function set(target: Buffer | Window, buffer: Buffer, name: string): void {
    const setting = known.get(buffer)?.get(name), { path, text } = buffer;
    if (!setting) return;
    const line = setting.line >= 0
      ? setting.line + 1
      : text.size <= LARGEST_COUNTED
      ? text.lineCount + setting.line + 1
      : undefined;
    const stop = e.origins.credit({ path, line });
    try {
      unlessFailure(() => target.options.set(name, setting.value));
    } finally {
      stop();
    }
  }

  function setIndentation(buffer: Buffer): void {
    for (const name of known.get(buffer)?.keys() ?? []) {
      if (name !== "filetype" && name !== "foldmethod") set(buffer, buffer, name);
    }
  }

  function setFolding(window: Window): void {
    const { buffer, options } = window, before = lent.get(window);
    if (before?.buffer === buffer) return;
    if (before) options.set("foldmethod" as string, before.method);
    lent.delete(window);
    if (!known.get(buffer)?.has("foldmethod") || !e.options.find("foldmethod")) return;
    lent.set(window, { buffer, method: options.get("foldmethod") });
    set(window, buffer, "foldmethod");
  }

  function follow(buffer: Buffer): void {
    const { text } = buffer, count = e.options.get("modelines"), settings: Settings = new Map();
    known.set(buffer, settings);
    if (!e.options.get("modeline") || count === 0 || buffer.scratch || !mayHaveSettings(text)) {
      return;
    }
    const linesOf = (part: string) => part.replace(/\n$/, "").split("\n");
    for (
      const [given, word, line] of settingsIn(linesOf(headOf(text)), linesOf(tailOf(text)), count)
    ) {
      const { name, value } = allowed(e, given, word) ?? {};
      if (name) settings.set(name, { value: value!, line });
    }
    set(buffer, buffer, "filetype");
    setIndentation(buffer);
    if (buffer === e.buffer) setFolding(e.window);
  }

  e.addEventListener("open", ({ buffer }) => follow(buffer));
  e.addEventListener("reload", ({ buffer }) => follow(buffer));
  // Piped text is not opened.
  e.addEventListener("start", () => known.has(e.buffer) || follow(e.buffer));
  // A new file type brings its own indentation, which the file's outranks.
  e.addEventListener("filetype", ({ buffer }) => setIndentation(buffer));
  e.addEventListener("focus", ({ window }) => setFolding(window));
  // `-c "set modeline"` comes after the files are open.
  e.addEventListener("option", ({ name, value }) => {
    if (name === "modeline" && value) e.buffers.list().forEach(follow);
  });
}
