// A folder as a buffer, with a line for each name.
import {
  basename,
  type Buffer,
  dirname,
  type Editor,
  Failure,
  join,
  pos,
} from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import { isFolder } from "./is-folder.ts";

interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink?: boolean;
}

interface Listing {
  readonly path: string;
  /** One for each line, so that no name has to be read back from the text. */
  readonly entries: readonly Entry[];
}

const LAYER = { filetype: "directory" };
const MODES = ["normal", "emacs"];

/** The parent, the folders and then the files. */
function entriesOf(e: Editor, path: string): Entry[] {
  const entries = e.files.list(path).map(({ name, kind }) => ({
    name,
    key: name.toLowerCase(),
    isLink: kind === "link",
    isFolder: kind === "directory" || kind === "link" && isFolder(e, join(path, name)),
  }));
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || (a.key < b.key ? -1 : 1));
  return [{ name: "..", isFolder: true }, ...entries];
}

const lineOf = ({ name, isFolder }: Entry): string =>
  `${name.replaceAll("\n", "^J")}${isFolder ? "/" : ""}\n`;

export default function browser(e: Editor): void {
  const listings = new Map<Buffer, Listing>();

  /** The buffer of a folder, brought up to date. */
  function bufferFor(path: string): Buffer {
    const entries = entriesOf(e, path), text = entries.map(lineOf).join("");
    const [old, listing] = [...listings].find(([, each]) => each.path === path) ?? [];
    if (old && listing!.entries.map(lineOf).join("") === text) return old;
    const name = e.files.shorten(path).replace(/\/?$/, "/");
    const buffer = e.buffers.create({ name, text, scratch: true });
    listings.set(buffer, { path, entries });
    buffer.options.set("modifiable", false);
    buffer.options.set("filetype", LAYER.filetype);
    for (const window of e.windows.list().filter((each) => each.buffer === old)) {
      const { cursor } = window;
      window.show(buffer);
      window.cursor = pos(cursor.line);
    }
    if (old) e.buffers.close(old);
    return buffer;
  }

  /** Shows the folder that a path is in, with the cursor on its name. */
  function reveal(path: string): void {
    e.window.show(bufferFor(dirname(path)));
    const name = basename(path), line = here().entries.findIndex((each) => each.name === name);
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
    if (event.buffer || !isFolder(e, event.path)) return;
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
      const { path, entries } = here(), { name } = entries[e.cursor.line] ?? entries[0];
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
    run: () => explore(here().path),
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
  }

  e.faces.define("browser.folder", { fg: 4, bold: true });
  e.faces.define("browser.link", { fg: 6 });
  e.screen.addHighlighter({
    spans({ buffer }, line, from, to) {
      const entry = listings.get(buffer)?.entries[line];
      if (!entry?.isFolder && !entry?.isLink) return undefined;
      return [{ from, to, face: entry.isLink ? "browser.link" : "browser.folder" }];
    },
  });
}
