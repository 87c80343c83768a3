// Finding places in what compilers and grep print.
import { join } from "../../../core/mod.ts";
import type { QuickfixEntry } from "./api.ts";

/** The first of these that matches, and names a file that exists, is used. */
const FORMATS = [
  /^(?<path>.+?):(?<line>\d+):(?:(?<column>\d+):)?(?<text>.*)/s,
  /^(?<path>.+?)\((?<line>\d+)(?:, ?(?<column>\d+))?\) ?:(?<text>.*)/s,
  /^\s*(?:File )?"(?<path>.+?)", line (?<line>\d+)[:,]?(?<text>.*)/s,
  /(?:^|[\s(])(?:file:\/\/)?(?<path>[^\s():]+):(?<line>\d+)(?::(?<column>\d+))?\)?(?<text>.*)/s,
];

const FOLDER = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](.*)'$/;
const COLOURS = /\x1b\[[\d;]*[mK]/g;
const LONGEST_LINE = 1000;

/**
 * `exists` is given absolute paths. Without `columns`, a number after the line's is part of the
 * text.
 */
export function parseOutput(
  output: string,
  cwd: string,
  exists: (path: string) => boolean,
  columns = true,
): QuickfixEntry[] {
  const folders = [cwd], known = new Map<string, string | undefined>();
  function find(name: string): string | undefined {
    const key = `${folders.at(-1)}\0${name}`;
    if (!known.has(key)) {
      const path = name.startsWith("/") ? name : join(folders.at(-1)!, name);
      known.set(key, exists(path) ? path : undefined);
    }
    return known.get(key);
  }

  return output.split("\n").filter((line) => line.trim() !== "").map((whole): QuickfixEntry => {
    const text = whole.slice(0, LONGEST_LINE).replace(COLOURS, "").trimEnd(),
      folder = FOLDER.exec(text);
    if (folder?.[1] === "Entering") folders.push(folder[2]);
    else if (folder && folders.length > 1) folders.pop();
    for (const format of FORMATS) {
      const found = format.exec(text)?.groups, path = found && find(found.path);
      if (!found || !path) continue;
      const column = columns && found.column ? Number(found.column) : undefined;
      const rest = found.column && !columns ? `${found.column}:${found.text}` : found.text;
      return { text: rest.trim(), place: { path, line: Number(found.line), column } };
    }
    return { text };
  });
}
