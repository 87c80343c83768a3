// Measures how much of the formatted code in some folders `gg=G` leaves alone, and brings back.
import { parseArgs } from "@std/cli/parse-args";
import { walkSync } from "@std/fs";
import { basename, type Editor, extname } from "../core/mod.ts";
import { piecesOf } from "../modes/code/structure/mod.ts";
import { launch } from "../tests/support/editor.ts";

const USAGE = `deno run -A tools/indentation.ts [options] FOLDER...
  --ext A,B    the extensions of the files to measure (go,ts,tsx,rs,c)
  --lines N    about how many lines to take from each folder, spread over its files (all)
  --show N     how many of the lines that differ to print for each folder (0)
  --way WAY    which those are: kept, stripped or typed (kept)
  --typed      also type each file, which is slow

kept      the share of non-blank lines that gg=G leaves as they are
stripped  the share that comes back when the indents are removed first, except inside strings and
          block comments; the indent options are those found for the file as it was
typed     the share that is right when the stripped file is typed, not counting those insides`;

const flags = parseArgs(Deno.args, { string: ["ext", "way"], boolean: ["typed", "help"] });
const { ext = "go,ts,tsx,rs,c", lines: wanted = Infinity, show = 0, way: shown = "kept" } = flags;
if (flags.help || flags._.length === 0) {
  console.log(USAGE);
  Deno.exit(flags.help ? 0 : 2);
}

/** A buffer's lines without their indents; `undefined` for those in a string or a comment. */
function stripped({ buffer, languages }: Editor): (string | undefined)[] {
  const pieces = piecesOf(buffer, languages.find(buffer.options.get("filetype"))!)!;
  return buffer.text.lines().map((line, index) => {
    const inside = pieces.around(index), isStar = inside?.kind === "comment" && /^\s*\*/.test(line);
    return inside && !isStar ? undefined : line.trimStart();
  });
}

function outcomes(name: string, source: string): Record<string, string[]> {
  const { e, type } = launch({ open: [name], text: source, batch: true }), { buffer } = e;
  const original = buffer.text.lines(), flat = stripped(e);
  function after(lines: string[], act: () => void): string[] {
    buffer.setText(lines.join("\n"));
    act();
    return buffer.text.lines();
  }
  const reindent = () => type("gg=G");
  function typeAll(): void {
    type(":setlocal formatoptions=<CR>i");
    flat.forEach((line, index) => {
      type(
        `${index > 0 ? "<CR>" : ""}${
          (line ?? "").replace(/[<\t]/g, (char) => char === "<" ? "<lt>" : " ")
        }`,
      );
      // A line is put right once it is measured, as its writer would.
      typed.push(line === undefined ? original[index] : /^\s*/.exec(buffer.line(index))![0] + line);
      if (buffer.line(index) === original[index] || original[index] === "") return;
      buffer.replaceLines(index, index + 1, [original[index]]);
      e.cursor = { line: index, col: original[index].length };
    });
    type("<Esc>");
  }
  const typed: string[] = [], kept = after(original, reindent);
  const back = after(flat.map((line, index) => line ?? original[index]), reindent);
  if (flags.typed) after([], typeAll);
  return { original, kept, stripped: back, ...flags.typed && { typed } };
}

/** Every so many of the files, for about the wanted number of lines. */
function sample(folder: string): { path: string; source: string }[] {
  const files = [...walkSync(folder, { exts: ext.split(",").map((each: string) => `.${each}`) })]
    .map(({ path }) => path as string).filter((path) => !path.endsWith(".d.ts")).sort()
    .map((path) => ({ path, source: Deno.readTextFileSync(path) }));
  const total = files.reduce((sum, { source }) => sum + source.split("\n").length, 0);
  const step = Math.max(1, Math.round(total / wanted));
  return files.filter((_, index) => index % step === 0);
}

for (const folder of flags._.map(String)) {
  const tallies = new Map<string, Record<string, number>>(), misses: string[] = [];
  for (const { path, source } of sample(folder)) {
    const { original, ...ways } = outcomes(basename(path), source);
    const tally = tallies.get(extname(path)) ?? { lines: 0 };
    tallies.set(extname(path), tally);
    original.forEach((line, index) => {
      if (line.trim() === "") return;
      tally.lines++;
      for (const [way, lines] of Object.entries(ways)) {
        tally[way] = (tally[way] ?? 0) + Number(lines[index] === line);
        // One wrong line takes those after it along, so only the first of a run is shown.
        const isFirst = lines[index] !== line && lines[index - 1] === original[index - 1];
        if (
          way !== shown || !isFirst ||
          !original[index - 1] && lines[index - 2] !== original[index - 2]
        ) continue;
        const above = original.slice(Math.max(0, index - 3), index).map((each) => `  |${each}`);
        misses.push(
          [`${path}:${index + 1}`, ...above, `- |${line}`, `+ |${lines[index]}`].join("\n"),
        );
      }
    });
  }
  const step = Math.ceil(misses.length / show);
  misses.forEach((miss, index) => show > 0 && index % step === 0 && console.log(miss));
  for (const [extension, { lines, ...ways }] of tallies) {
    const shares = Object.entries(ways).map(([way, n]) =>
      `${way} ${(100 * n / lines).toFixed(2)}%`
    );
    console.log(`${folder} *${extension}: ${lines} lines, ${shares.join(", ")}`);
  }
}
