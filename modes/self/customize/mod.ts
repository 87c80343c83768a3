// :customize, and taking up at start what it has saved.
import { type Editor, Failure, messageOf, type OptionValue } from "../../../core/mod.ts";
import { completeWord } from "../../editing/ex/mod.ts";
import { ChosenFaces } from "./faces.ts";
import { readSaved, savedPath } from "./saved.ts";
import defer * as sheets from "./sheet.ts";
import { parseStyle, styleText } from "./styles.ts";

interface Action {
  readonly doc: string;
  readonly keys: string;
  run(sheet: sheets.Sheet, e: Editor): unknown;
}

function close({ buffer }: sheets.Sheet, e: Editor): void {
  if (e.windows.list().length > 1 && e.buffer === buffer) e.windows.close(e.window);
  e.buffers.close(buffer);
}

const ACTIONS: Record<string, Action> = {
  change: {
    doc: "Change this option or face, for this run.",
    keys: "<CR>",
    run: (sheet) => sheet.change(),
  },
  save: { doc: "Save this option or face for good.", keys: "s", run: (sheet) => sheet.save() },
  reset: {
    doc: "Give this option or face its default, and forget what was saved.",
    keys: "r",
    run: (sheet) => sheet.reset(),
  },
  next: { doc: "Go to the next option or face.", keys: "<Tab>", run: (sheet) => sheet.move(1) },
  previous: {
    doc: "Go to the option or face before.",
    keys: "<S-Tab>",
    run: (sheet) => sheet.move(-1),
  },
  close: { doc: "Close the list of options and faces.", keys: "q", run: close },
};

function load(e: Editor, chosen: ChosenFaces): void {
  const { options, faces } = readSaved(e.files), path = savedPath(e.files);
  function attempt(name: string, apply: () => void): void {
    const stop = e.origins.credit({ path });
    try {
      apply();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      e.message(`${e.files.shorten(path)}: skipped ${name}: ${messageOf(error)}`, "warning");
    } finally {
      stop();
    }
  }
  const setOption = (name: string) =>
    attempt(name, () => e.options.set(name, options[name] as OptionValue));
  const { known = [], later = [] } = Object.groupBy(
    Object.keys(options),
    (name) => e.options.find(name) ? "known" : "later",
  );
  known.forEach(setOption);
  for (const [name, style] of Object.entries(faces)) {
    attempt(name, () => chosen.set(name, parseStyle(styleText(Object(style)))));
  }
  // The init file may define options of its own, and choose a theme.
  e.addEventListener("start", () => {
    later.filter((name) => e.options.find(name) && !e.options.isSet(name)).forEach(setOption);
    chosen.raise();
  });
}

export default function customize(e: Editor): void {
  const chosen = new ChosenFaces(e), layer = e.decorations.layer();
  let sheet: sheets.Sheet | undefined;

  function open(word: string): void {
    const old = sheet?.buffer, fresh = new sheets.Sheet(e, chosen, layer, word), { buffer } = fresh;
    for (const [name, { keys }] of Object.entries(ACTIONS)) {
      e.keys.bind(["normal", "emacs"], keys, `customize.${name}`, { buffer });
    }
    const window = e.windows.list().find((each) => each.buffer === old);
    if (window) e.windows.focus(window);
    else if (e.window.area.height >= 8) e.windows.focus(e.windows.split("top"));
    e.window.show(buffer);
    if (old) e.buffers.close(old);
    sheet = fresh;
    fresh.draw();
    e.cursor = { line: 0, col: 0 };
    fresh.move(1);
  }

  e.faces.define("customize.group", { bold: true, underline: true });
  e.faces.define("customize.name", { bold: true });
  e.faces.define("customize.doc", { dim: true });
  e.addEventListener("close", ({ buffer }) => buffer === sheet?.buffer && (sheet = undefined));
  e.addEventListener("focus", ({ buffer }) => buffer === sheet?.buffer && sheet.draw());
  e.commands.define("customize", {
    doc:
      "List the options and faces, or those that have to do with a word, to change and save them.",
    run: ({ args: [word = ""] }) => open(String(word)),
  });
  e.commands.define("customize.load", {
    doc: "Take up what :customize has saved, as start-up does without -q and --batch.",
    run: () => load(e, chosen),
  });
  for (const [name, { doc, run }] of Object.entries(ACTIONS)) {
    e.commands.define(`customize.${name}`, { doc, run: () => sheet && run(sheet, e) });
  }

  if (!e.has("ex")) return;
  e.ex.define("cust[omize]", {
    doc:
      "List the options and faces, or those that have to do with a word or a plugin. Change them there, and save them for good.",
    argument: "text",
    complete: (typed) =>
      completeWord(
        typed,
        [...e.options.list(), ...e.faces.list()].flatMap(({ name, owner }) => [name, owner]),
      ),
    run: ({ argument }) => e.commands.run("customize", argument.trim()),
  });
}
