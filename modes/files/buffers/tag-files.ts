// Reading the files that ctags and etags write.
import {
  dirname,
  type Editor,
  Failure,
  join,
  pos,
  type Position,
  type Text,
} from "../../../core/mod.ts";
import { ancestors } from "../../common/mod.ts";
import type {} from "../../editing/search/mod.ts";

export interface Tag {
  readonly name: string;
  readonly path: string;
  /** A line's number, or a pattern between delimiters. */
  readonly address: string;
  /** The very place, if something other than a tags file has found it. */
  readonly position?: Position;
}

/**
 * The files that the option `tags` names. "./" is the buffer's folder, and a final ";" looks
 * upward. If there is none, one called TAGS stands in for one called tags.
 */
function tagFiles(e: Editor): string[] {
  const folder = e.buffer.path ? dirname(e.buffer.path) : e.files.cwd;
  const entries = e.options.get("tags").match(/(?:\\.|[^, ])+/g) ?? [];
  const paths = entries.flatMap((entry) => {
    const [name, stop] = entry.replace(/\\(.)/g, "$1").split(";");
    const start = name.startsWith("./") ? folder : e.files.cwd;
    if (/^[/~]/.test(name)) return [e.files.resolve(name)];
    return (stop === undefined ? [start] : ancestors(start)).map((each) => join(each, name));
  });
  const isFile = (path: string) => e.files.stat(path)?.kind === "file";
  const all = [...new Set(paths)], found = all.filter(isFile);
  return found[0] ? found : all.map((path) => path.replace(/\/tags$/, "/TAGS")).filter(isFile);
}

const beside = (file: string, path: string) =>
  path.startsWith("/") ? path : join(dirname(file), path);

/** In etags's format, a form feed and a file's name come before that file's tags. */
function* emacsTags(e: Editor, file: string, content: Text): Generator<Tag> {
  let path = "", previous = "";
  for (const block of content.blocks()) {
    e.checkpoint();
    for (const line of block.text.slice(0, -1).split("\n")) {
      if (previous === "\f") path = beside(file, line.replace(/,[^,]*$/, ""));
      previous = line;
      const [start, rest] = line.split("\x7f"),
        [place, given] = rest?.split("\x01").reverse() ?? [];
      if (!place) continue;
      // A name is left out where it is the last word of the line's start.
      const name = given ?? start.split(/[\s()=,;]+/).findLast(Boolean) ?? "";
      const address = start ? `/^${start.replace(/[\\/$]/g, "\\$&")}/` : place;
      yield { name, path, address };
    }
  }
}

/** The tags whose lines start with `start`. */
function* tagsStarting(e: Editor, file: string, start: string): Generator<Tag> {
  const content = e.files.readText(file);
  if (content.lineSlice(0, 0, 1) === "\f") {
    return yield* emacsTags(e, file, content).filter(({ name }) => `${name}\t`.startsWith(start));
  }
  for (const block of content.blocks()) {
    e.checkpoint();
    const text = `\n${block.text}`;
    for (let at = 0; (at = text.indexOf(`\n${start}`, at) + 1) > 0;) {
      const [, name, path, address] =
        /^([^\t]+)\t([^\t]+)\t(.+)/s.exec(text.slice(at, text.indexOf("\n", at))) ?? [];
      if (!name || name.startsWith("!_TAG_")) continue;
      yield { name, address, path: beside(file, path) };
    }
  }
}

/** The tags with a name, those in the current file first. */
export function findTags(e: Editor, name: string): Tag[] {
  const files = tagFiles(e), length = e.options.get("taglength");
  if (files.length === 0) throw new Failure("No tags file; ctags -R makes one");
  const start = length > 0 && name.length >= length ? name.slice(0, length) : `${name}\t`;
  const tags = files.flatMap((file) => [...tagsStarting(e, file, start)]);
  if (tags.length === 0) throw new Failure(`Tag not found: ${name}`);
  const isElsewhere = (tag: Tag) => Number(tag.path !== e.buffer.path);
  return tags.sort((a, b) => isElsewhere(a) - isElsewhere(b));
}

export function tagNames(e: Editor, start: string): string[] {
  return tagFiles(e).flatMap((file) => [...tagsStarting(e, file, start)].map(({ name }) => name));
}

/** Where a tag is in the current buffer. vi would run the address as a command; e never does. */
export function locateTag(e: Editor, { name, address, position }: Tag): Position | undefined {
  if (position) return position;
  const { text } = e.buffer, [number] = /^\d+/.exec(address) ?? [];
  if (number) {
    const line = Math.max(0, Number(number) - 1);
    return pos(line, text.line(line).search(/\S|$/));
  }
  if (!/^[/?]/.test(address)) return undefined;
  const body = new RegExp(`^.((?:\\\\.|[^\\\\${address[0]}])*)`, "s").exec(address)![1];
  const sources = [
    `\\M${body.replaceAll("\\?", "?")}`,
    `\\V\\<${name.replaceAll("\\", "\\\\")}\\s\\*(`,
  ];
  for (const source of sources) {
    const match = e.search.compile(source, { ignoreCase: false }).next(text, pos(0));
    if (match) return match.from;
  }
}
