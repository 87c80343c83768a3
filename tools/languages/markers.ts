// Finds a language's comment markers by trying the usual ones on its grammar.
import { Text } from "../../core/mod.ts";
import { loadColours } from "../../modes/code/syntax/load.ts";
import { COMMENTS } from "./choices.ts";

/** The first that works is taken, so a template's own come before HTML's. */
const TEMPLATE = ["{{-- %s --}}", "{{!-- %s --}}", "{# %s #}", "@* %s *@"];
const LINE = `// -- # ; % ! ' " \\ REM .. .\\" ;;`.split(" ").map((start) => `${start} %s`);
const BLOCK = ["/* %s */", "(* %s *)", "{- %s -}", "<!-- %s -->", "<# %s #>"];

/** For each line, whether it is a comment from its start up to its last "word". */
async function commented(filetype: string, lines: string[]): Promise<boolean[]> {
  const { start } = await loadColours(filetype, {}, () => undefined);
  const engine = start!(Text.of(`${lines.join("\n")}\n`), 0);
  while (!engine.covers(lines.length)) await engine.work(lines.length, Infinity);
  return engine.spans(0, lines.length).map((spans, line) => {
    const at = lines[line].lastIndexOf("word");
    const comments = spans.filter(({ face }) => face === "syntax.comment");
    return [0, at].every((col) => comments.some(({ from, to }) => from <= col && col < to));
  });
}

async function firstThatWorks(filetype: string, markers: string[]): Promise<string | undefined> {
  for (const marker of markers) {
    const [inside, after] = await commented(filetype, [marker.replace("%s", "a word"), "word"]);
    if (inside && !after) return marker;
  }
}

/** The comment for `gc`, and the one for blocks if that is another. */
export async function markersOf(filetype: string): Promise<[comment?: string, block?: string]> {
  if (filetype in COMMENTS) return COMMENTS[filetype];
  const line = await firstThatWorks(filetype, LINE);
  if (!line) return [await firstThatWorks(filetype, [...TEMPLATE, ...BLOCK])];
  const others = BLOCK.filter((marker) => !marker.startsWith(line.split(" ")[0]));
  return [line, await firstThatWorks(filetype, others)];
}
