// A folder as a buffer, with a line for each name.
import {
  basename,
  type Buffer,
  dirname,
  type Editor,
  Failure,
  join,
  pos,
  type SaveOptions,
  unlessFailure,
} from "../../../core/mod.ts";
import { isFolder } from "../../common/mod.ts";
import type { ExCall } from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import {
  type Entry,
  lineOf,
  linesOf,
  type Listing,
  readListing,
  textOf,
  titleOf,
} from "./listing.ts";
import defer * as saving from "./save.ts";

const LAYER = { filetype: "directory" };
const MODES = ["normal", "emacs"];
/** How each makes its window, without and with `!`. A count is the share that it gets, in percent. */
const OPENINGS = {
  "Se[xplore]": {
    where: "in a new window above, or with ! on the left",
    commands: ["aboveleft split", "aboveleft vsplit"],
  },
  "He[xplore]": {
    where: "in a new window below, or with ! above",
    commands: ["belowright split", "aboveleft split"],
  },
  "Ve[xplore]": {
    where: "in a new window on the left, or with ! on the right",
    commands: ["aboveleft vsplit", "belowright vsplit"],
  },
  "Te[xplore]": { where: "in a new tab page", commands: ["tab split", "tab split"] },
};

export default function browser(e: Editor): void {
  const listings = new Map<Buffer, Listing & { readonly links: ReadonlySet<string> }>();
  let takesSaves = false;

  /** The buffer of a folder. It is brought up to date unless it has edits, or those are `dropped`. */
  function bufferFor(path: string, dropped = false): Buffer {
    const [old, known] = [...listings].find(([, each]) => each.path === path) ?? [];
    if (old?.modified && !dropped) return old;
    const listing = readListing(e, path), text = textOf(listing);
    if (old && !old.modified && textOf(known!) === text) return old;
    const buffer = e.buffers.create({ name: titleOf(e, path), text, scratch: true });
    const links = new Set(listing.entries.filter(({ isLink }) => isLink).map(lineOf));
    listings.set(buffer, { ...listing, links });
    buffer.savable = true;
    buffer.options.set("filetype", LAYER.filetype);
    for (const window of e.windows.all().filter((each) => each.buffer === old)) {
      const { cursor } = window;
      window.show(buffer);
      window.cursor = pos(cursor.line);
    }
    if (old) e.buffers.close(old);
    takeSaves();
    return buffer;
  }

  /** Not at once, since a wrapper would make every save load this plugin. */
  function takeSaves(): void {
    if (takesSaves || !e.commands.find("save")) return;
    takesSaves = true;
    e.commands.wrap("save", function* ({ args }, next) {
      const listing = listings.get(e.buffer);
      const { path, lines, force } = args[0] as SaveOptions ?? {};
      if (!listing || path) return yield* next.task();
      if (lines) throw new Failure("A folder is saved as a whole");
      yield* saving.saveFolder(e, listings, force);
      bufferFor(listing.path, true);
      for (const { buffer } of e.windows.all()) {
        if (listings.has(buffer)) unlessFailure(() => bufferFor(listings.get(buffer)!.path));
      }
    });
    if (!e.commands.find("ex.edit")) return;
    e.commands.wrap("ex.edit", ({ args: [call] }, next) => {
      const { argument, bang } = call as ExCall ?? {}, listing = listings.get(e.buffer);
      return listing && argument === "" ? refresh(bang) : next();
    });
  }

  function refresh(force: boolean): void {
    if (e.buffer.modified && !force) {
      throw new Failure("The folder has edits: :w makes them, and :e! drops them");
    }
    bufferFor(here().path, true);
  }

  /** The entry that each line stands for, whatever its text is by now. */
  function entriesHere(): (Entry | undefined)[] {
    const listing = here();
    return linesOf(e.buffer, listing).map(({ origin }) => listing.entries[origin!]);
  }

  /** Shows the folder that a path is in, with the cursor on its name. */
  function reveal(path: string): void {
    e.window.show(bufferFor(dirname(path)));
    const name = basename(path), line = entriesHere().findIndex((each) => each?.name === name);
    e.cursor = pos(Math.max(0, line));
  }

  function here(): Listing {
    const listing = listings.get(e.buffer);
    if (!listing) throw new Failure("This buffer is not a folder");
    return listing;
  }

  function explore(folder: unknown): void {
    if (typeof folder === "string" && folder) e.window.show(bufferFor(e.files.resolve(folder)));
    else if (e.buffer.path) reveal(e.buffer.path);
    else e.window.show(bufferFor(listings.get(e.buffer)?.path ?? e.files.cwd));
  }

  e.addEventListener("beforeopen", (event) => {
    if (event.buffer || !isFolder(e.files, event.path)) return;
    // If it cannot be listed, that error is all that there is to say.
    event.preventDefault();
    event.buffer = bufferFor(event.path);
  });
  e.addEventListener("close", ({ buffer }) => listings.delete(buffer));

  e.commands.define("browser.open", {
    doc: "Browse a folder: the one given, or else that of the current file.",
    run: ({ args }) => explore(args[0]),
  });
  e.commands.define("browser.enter", {
    doc: "Open the file or folder on this line.",
    run() {
      const { path } = here(), name = entriesHere()[e.cursor.line]?.name;
      if (name === undefined) throw new Failure("This is not there yet; :w makes it");
      if (name === "..") reveal(path);
      else e.window.show(e.buffers.open(join(path, name)));
    },
  });
  e.commands.define("browser.up", {
    doc: "Browse the folder above.",
    run: () => reveal(here().path),
  });
  e.commands.define("browser.refresh", {
    doc: "Read the folder again.",
    run: () => refresh(false),
  });
  e.keys.bind(MODES, "<CR>", "browser.enter", LAYER);
  e.keys.bind(MODES, "-", "browser.up", LAYER);
  e.keys.bind(MODES, "R", "browser.refresh", LAYER);
  if (e.has("ex")) {
    e.ex.define("Ex[plore]", {
      doc: "Browse a folder: the one named, or else that of the current file.",
      argument: "file",
      run: ({ argument }) => e.commands.call("browser.open", { args: [argument] }),
    });
    for (const [name, { where, commands }] of Object.entries(OPENINGS)) {
      e.ex.define(name, {
        doc: `Like :Explore, ${where}.`,
        argument: "file",
        bang: true,
        count: true,
        *run({ argument, bang, count }) {
          // A folder that cannot be listed must leave no window behind.
          if (argument) bufferFor(e.files.resolve(argument));
          const command = commands[bang ? 1 : 0], { width, height } = e.window.textArea;
          const whole = command.endsWith("vsplit") ? width : height;
          const size = count ? Math.max(1, Math.floor(whole * count / 100)) : "";
          yield* e.ex.task(command.replace(" ", ` ${size}`));
          yield* e.commands.call("browser.open", { args: [argument] });
        },
      });
    }
  }

  e.faces.define("browser.folder", { fg: 4, bold: true });
  e.faces.define("browser.link", { fg: 6 });
  e.screen.addHighlighter({
    spans({ buffer }, line, from, to) {
      const links = listings.get(buffer)?.links, text = links ? buffer.line(line) : "";
      if (links?.has(text)) return [{ from, to, face: "browser.link" }];
      return text.endsWith("/") ? [{ from, to, face: "browser.folder" }] : undefined;
    },
  });
}
