// `:vimgrep`: Vim's patterns in any files.
import { type Editor, Failure, type Text, unlessFailure } from "../../../core/mod.ts";
import { fileNames, fileNamesLength } from "../../editing/ex/mod.ts";
import type {} from "../../editing/search/mod.ts";
import { type Pattern, splitPattern } from "../../text/patterns/mod.ts";
import type { QuickfixEntry } from "./api.ts";
import { LONGEST_TEXT, MOST_ENTRIES } from "./list.ts";

/** `/pattern/flags files`, with any delimiter, or `word files`. */
function split(argument: string): { source: string; flags: string; files: string } {
  const [, word, others] = /^\s*(\w\S*|$)(.*)/s.exec(argument) ?? [];
  if (word !== undefined) return { source: word, flags: "", files: others };
  const delimited = argument.trimStart();
  const { source, rest = "" } = splitPattern(delimited.slice(1), delimited[0]);
  const [, flags, files] = /^([gj]*)(.*)/s.exec(rest)!;
  return { source, flags, files };
}

export function vimgrepLength(rest: string): number {
  const { files } = split(rest);
  return rest.length - files.length + fileNamesLength(files);
}

function* matchesIn(path: string, text: Text, pattern: Pattern, all: boolean) {
  for (const line of pattern.lines(text)) {
    const shown = text.lineSlice(line, 0, LONGEST_TEXT);
    let column = 1, col = 0;
    for (const { from } of pattern.inLine(text, line)) {
      column += [...text.lineSlice(line, col, col = from.col)].length;
      yield { text: shown, place: { path, line: line + 1, column } };
      if (!all) break;
    }
  }
}

/** The matches that an argument asks for, and whether to go to the first. */
export function vimgrep(e: Editor, argument: string, most = MOST_ENTRIES + 1) {
  const { source, flags, files } = split(argument);
  if (files.trim() === "") throw new Failure(":vimgrep needs a pattern and files, as in /word/ **");
  const pattern = e.search.compile(source, { ignoreCase: e.options.get("ignorecase") });
  // Where ** ends a name or starts its last part, it too means every folder below.
  const names = fileNames(e, files.replace(/(?<=^|[\s/])\*\*(?=[^\s/]*(?:\s|$))/g, "**/*"));
  const paths = [...new Set(names.map((name) => e.files.resolve(name)))];
  const entries: QuickfixEntry[] = [];
  let searched = 0;
  for (const [index, path] of paths.entries()) {
    e.checkpoint(index / paths.length);
    const text = unlessFailure(() => e.buffers.find(path)?.text ?? e.files.readText(path));
    if (!text) continue;
    searched++;
    const matches = matchesIn(path, text, pattern, flags.includes("g"));
    for (const entry of matches.take(most - entries.length)) entries.push(entry);
    if (entries.length === most) break;
  }
  // Reading a lone file again fails with the reason.
  if (searched === 0 && paths.length === 1 && e.files.stat(paths[0])) e.files.readText(paths[0]);
  if (searched === 0) throw new Failure(`There is no file to read in ${files.trim()}`);
  return { entries, source: pattern.source, jumps: !flags.includes("j") };
}
