// Places in files: listing them, picking one, and going there.
import { type Editor, Failure, pos, type Range, Text } from "../../../core/mod.ts";
import { textAt } from "../../common/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { switchTo } from "../../files/buffers/mod.ts";
import type {} from "../../files/quickfix/mod.ts";
import { charColumn, noteFoldEntry } from "../../text/mod.ts";

/** A place in a file, and what a list says of it. Without that, it shows the line. */
export interface Place extends Range {
  readonly path: string;
  readonly text?: string;
  readonly detail?: string;
}

const LONGEST_SHOWN = 300;

/** Each line break, with the blanks around it, as one space. */
export const unbroken = (text: string): string =>
  text.replace(/\s+/g, (blanks) => blanks.includes("\n") ? " " : blanks);

export const oneLine = (text: string): string => unbroken(text.trim());

export function byPlace(a: Place, b: Place): number {
  return a.path < b.path
    ? -1
    : a.path > b.path
    ? 1
    : a.from.line - b.from.line || a.from.col - b.from.col;
}

/** Makes places the quickfix list. With `prints`, also prints them as compilers do; else shows it. */
export function list(e: Editor, title: string, places: readonly Place[], prints: boolean): void {
  const entries = [...Map.groupBy(places, ({ path }) => path)].flatMap(([path, own]) => {
    const text = textAt(e, path) ?? Text.empty;
    return own.map(({ from: { line, col }, text: said }) => {
      const column = text.isEmpty ? col + 1 : charColumn(text, pos(line, col));
      return {
        text: said ?? text.lineSlice(line, 0, LONGEST_SHOWN).trim(),
        place: { path, line: line + 1, column },
      };
    });
  });
  if (e.has("quickfix")) e.quickfix.set(entries, { title });
  if (!prints && e.has("quickfix")) return e.ex("copen");
  const rows = entries.map(({ text, place: { path, line, column } }) =>
    `${e.files.shorten(path)}:${line}:${column}: ${text}`
  );
  if (rows[0]) e.message(rows.join("\n"), "output");
}

/** Goes to the first place. With a `name`, they go on the tag stack, where `:tnext` has the others. */
export function visit(e: Editor, places: readonly Place[], name?: string): void {
  const [{ path, from }] = places;
  if (name !== undefined && e.commands.find("tag.jump")) {
    const tags = places.map(({ path, from }) => ({ path, position: from }));
    return void e.commands.run("tag.jump", name, tags);
  }
  e.keys.start(function* () {
    if (e.has("marks")) e.marks.noteJump();
    yield* switchTo(e, path);
    e.cursor = from;
    noteFoldEntry(e, "tag");
  }());
}

export interface Picking {
  readonly label: string;
  readonly query?: string;
  fetch?(query: string, signal: AbortSignal): Promise<Place[]>;
}

/** A picker's `fetch` that gives the same for every query. The picker shows a failure, once it is open. */
export function whenFetched<T>(items: Promise<T>): () => Promise<T> {
  items.catch(() => {});
  return () => items;
}

/** Lets the user pick a place, and goes there. Keys go to the picker, so nothing waits for this. */
export function pick(e: Editor, items: readonly Place[], picking: Picking): void {
  if (!e.has("picker")) throw new Failure("That needs the plugin picker");
  e.keys.start(function* () {
    const place = yield* e.picker.pick<Place>({
      ...picking,
      items,
      text: ({ text = "" }) => text,
      detail: ({ detail = "" }) => detail,
      preview: ({ path, from, to }) => (
        { source: e.buffers.find(path) ?? path, position: from, end: to }
      ),
    });
    if (place) visit(e, [place]);
  }());
}
