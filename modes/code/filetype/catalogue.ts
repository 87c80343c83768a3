// The languages that tools/languages.ts has taken from Linguist. Their table stays one string,
// which is searched, so that a launch pays for no more than the row that it needs.
import type { IndentRules, Language } from "./api.ts";
import TABLE from "./catalogue.tsv" with { type: "text" };
import { LANGUAGES } from "./languages.ts";

/** Without rules that know the language, `=` would flatten it. */
const KEPT: IndentRules = { significant: true, unit: 2 };

/** What the table's column "kind" stands for. */
const KINDS: Record<string, Language> = {
  braces: { indent: LANGUAGES.cs.indent },
  tags: { indent: LANGUAGES.html.indent },
  blocks: {
    indent: {
      ...KEPT,
      opens: /(\b(do|then|begin|else)|->|[:=])$|^\s*(function|def)\b(?!.*\b(end$|do:))/,
      closes: /^\s*(end|else|elseif|elsif)\b/,
    },
  },
  code: { indent: KEPT },
  prose: { prose: true },
};

const made = new Map<string, Language>();

/** The cells of the first row that holds `needle`. Every row follows a line break. */
function rowWith(needle: string): string[] | undefined {
  const at = TABLE.indexOf(needle);
  if (at < 0) return undefined;
  return TABLE.slice(TABLE.lastIndexOf("\n", at) + 1, TABLE.indexOf("\n", at + 1)).split("\t");
}

/** The language that claims `.extension`, `/filename` or `!interpreter`. */
export function claimant(claim: string): string | undefined {
  return claim.includes("|") ? undefined : rowWith(`|${claim}|`)?.[0];
}

/** The language of this name. It is the same object each time. */
export function catalogued(name: string): Language | undefined {
  const row = made.has(name) ? undefined : rowWith(`\n${name}\t`);
  if (row) {
    const [, claims, kind, comment, blockComment] = row;
    const claimed = (sign: string) =>
      claims.split("|").filter((claim) => claim[0] === sign).map((claim) => claim.slice(1));
    made.set(name, {
      extensions: claimed("."),
      filenames: claimed("/"),
      interpreters: claimed("!"),
      ...comment && { comment },
      ...blockComment && { blockComment },
      ...KINDS[kind],
    });
  }
  return made.get(name);
}

export function cataloguedNames(): string[] {
  return TABLE.match(/(?<=\n)[^\t]+(?=\t)/g) ?? [];
}
