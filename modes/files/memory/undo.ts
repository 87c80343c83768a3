import { type Buffer, type Editor, join, Text } from "../../../core/mod.ts";
import { isSecret, quietly, STATE_FILE } from "./storage.ts";
import defer * as format from "./undo-format.ts";
import type { Tree } from "./undo-kept.ts";
import defer * as kept from "./undo-kept.ts";

/** Checking a larger text against its history would delay opening it. */
const LARGEST = 4 * 2 ** 20;
const LARGEST_FILE = 16e6;
const MOST_FILES = 200;

/** Gives opened files their undo history back. The result stores that of the files saved since. */
export function rememberUndo(e: Editor): () => void {
  /** By path: each file's text as it was saved, and its undo tree. */
  const unstored = new Map<string, { text: Text; tree: Tree }>();
  const folder = join(e.files.stateFolder, "undo");
  const fileFor = (path: string) => join(folder, `${Text.of(path).hash().toString(16)}.undo`);

  /** The name that a buffer's history is kept under, if it is kept. */
  function keyOf({ path, text, options }: Buffer): string | undefined {
    if (!path || !options.get("undofile") || text.size > LARGEST) return undefined;
    const real = e.files.realPath(path);
    return isSecret(real) ? undefined : real;
  }

  function restore(buffer: Buffer): void {
    const path = keyOf(buffer);
    if (!path || buffer.history.states.length > 0) return;
    const file = fileFor(path), info = e.files.stat(file);
    if (!info || info.size > LARGEST_FILE) return;
    const tree = format.decode(e.files.read(file), info.mtime, path, buffer.text);
    if (tree) buffer.history.graft(tree.states, tree.current, tree.saves);
  }

  /** A save only takes note. Writing waits for a pause, so that it adds nothing to `:w`. */
  function note({ buffer }: { buffer: Buffer }): void {
    if (buffer.modified || buffer.history.states.length === 0) return;
    const path = keyOf(buffer);
    if (path) unstored.set(path, { text: buffer.text, tree: kept.keptTree(buffer.history) });
  }

  /** Deletes a quarter at once, so that it rarely has to look at every file's age. */
  function prune(): void {
    const paths = e.files.list(folder).map(({ name }) => join(folder, name));
    if (paths.length <= MOST_FILES) return;
    const files = paths.map((path) => ({ path, time: e.files.stat(path)?.mtime ?? 0 }));
    const oldest = files.sort((a, b) => b.time - a.time).slice(MOST_FILES * 3 / 4);
    for (const { path } of oldest) quietly(() => e.files.remove(path));
  }

  function store(): void {
    if (unstored.size === 0) return;
    // Any more would only be pruned.
    for (const [path, { text, tree }] of [...unstored].slice(-MOST_FILES * 3 / 4)) {
      quietly(() => {
        if (tree.states.every(({ changes }) => changes.length === 0)) e.files.remove(fileFor(path));
        else e.files.write(fileFor(path), format.encode(path, text, tree), STATE_FILE);
      });
    }
    unstored.clear();
    quietly(prune);
  }

  e.addEventListener("open", ({ buffer }) => quietly(() => restore(buffer)));
  e.addEventListener("save", note);
  e.addEventListener("reload", note);
  e.addEventListener("close", store);
  return store;
}
