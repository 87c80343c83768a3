// Searching the project: as you type, and for a plain `:grep`.
import { type Editor, Failure, type FoundLine, pos, unlessFailure } from "../../../core/mod.ts";
import { escapeName, fileNames, noteJump } from "../../editing/ex/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { memoised } from "../../text/mod.ts";
import { switchTo } from "../buffers/mod.ts";
import { readArguments } from "./arguments.ts";
import { compile, type Sought } from "./pattern.ts";

/** The lines that `grep` would find with these arguments, or nothing if only it can tell. */
export function plainGrep(e: Editor, line: string): Iterable<FoundLine[]> | undefined {
  const request = readArguments(line);
  const sought = request && unlessFailure(() => compile(request.patterns, request.settings));
  if (!sought) return undefined;
  const paths = request.files.flatMap(({ text, isWild }) =>
    isWild ? fileNames(e, escapeName(text).replace(/\\([*?[])/g, "$1")) : text
  );
  const missing = paths.filter((path) => !e.files.stat(path) && !e.buffers.find(path));
  if (missing.length > 0 && missing.length === paths.length) {
    throw new Failure(`No match: ${line} (there is no file ${missing.join(", ")})`);
  }
  return e.files.search({ ...sought, paths: paths.length > 0 ? paths : ["."] });
}

/** A query is a pattern if it can be one: `f(` is half of one, and is looked for as it is. */
function soughtFor(query: string): Sought {
  const ignoreCase = !/\p{Lu}/u.test(query.replace(/\\[pP]\{.*?\}|\\./g, ""));
  return unlessFailure(() => compile([query], { syntax: "modern", ignoreCase })) ??
    compile([query], { syntax: "fixed", ignoreCase });
}

/** A match further into a line than this is shown without the start of the line. */
const LEAD = 40;

export default function grep(e: Editor): void {
  if (!e.has("picker")) return;
  e.commands.define("picker.search", {
    doc: "Search the files below the working directory as you type, and go to a match.",
    *run({ args: [query] }) {
      const nameOf = memoised((path: string) => e.files.shorten(path));
      const found = yield* e.picker.pick<FoundLine>({
        label: "Search: ",
        query: typeof query === "string" ? query : "",
        // With nothing to look for, it still gets the thread ready.
        search: (query, signal) =>
          e.files.search({ ...soughtFor(query), paths: query ? ["."] : [], signal }),
        text: ({ path, line }) => `${nameOf(path)}:${line + 1}`,
        detail: ({ text, from }) =>
          from > LEAD && from < text.length ? `…${text.slice(from - LEAD / 2)}` : text.trimStart(),
        listed: ({ text }) => text,
        preview: ({ path, line, from, to }) => (
          { source: path, position: pos(line, from), end: pos(line, to) }
        ),
      });
      if (!found) return;
      noteJump(e);
      yield* switchTo(e, found.path);
      e.cursor = pos(found.line, found.from);
    },
  });
  e.keys.bind("normal", "g<Space>/", "picker.search");
}
