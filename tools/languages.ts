// Regenerates the table of file types and the index of TextMate grammars. Both are committed. Run it
// after changing tools/languages/choices.ts, the languages written by hand, or a package's version.
import { LANGUAGES } from "../modes/code/filetype/languages.ts";
import { claimsOf } from "./languages/claims.ts";
import { type Kind, kindOf, sources } from "./languages/sources.ts";
import { needsOf } from "./languages/textmate.ts";
import { ROOT } from "./project.ts";

const all = sources();
const coloured = all.flatMap(({ name, grammar }) => grammar ? [[name, grammar]] : []);
const needs = coloured.map(([, grammar]) => [grammar, needsOf(grammar).join(" ")]);
const index = {
  filetypes: Object.fromEntries(coloured),
  needs: Object.fromEntries(needs.filter(([, names]) => names)),
};
Deno.writeTextFileSync(
  `${ROOT}/modes/code/syntax/textmate/index.json`,
  `${JSON.stringify(index, null, 2)}\n`,
);

// This runs the grammars, so it needs their index to be there.
const { markersOf } = await import("./languages/markers.ts");
const claims = claimsOf(all);
const rows: [name: string, claims: string, kind?: Kind, comment?: string, block?: string][] = [];
for (const source of all) {
  const { name } = source, claimed = claims.get(name)!, cell = `|${claimed.join("|")}|`;
  if (!(name in LANGUAGES)) rows.push([name, cell, kindOf(source), ...await markersOf(name)]);
  else if (claimed.length > 0) rows.push([name, cell]);
  if (!(name in LANGUAGES) && claimed.length === 0) console.error(`${name} has no files`);
}
Deno.writeTextFileSync(
  `${ROOT}/modes/code/filetype/catalogue.tsv`,
  "Made by tools/languages.ts from GitHub Linguist: name, files, kind, comment, block comment\n" +
    rows.map((row) => `${row.join("\t").trimEnd()}\n`).join(""),
);
Deno.exit();
