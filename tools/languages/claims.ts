// Shares out the extensions, file names and interpreters, so that each has one language.
import { detect } from "../../modes/code/filetype/detect.ts";
import { LANGUAGES } from "../../modes/code/filetype/languages.ts";
import { CLAIMS } from "./choices.ts";
import { LINGUIST, type Linguistic, type Source } from "./sources.ts";
import { inPackage } from "./textmate.ts";

const BY_HAND = Object.entries(LANGUAGES).map(([name, language]) => ({ name, language }));

const listed = ({ extensions = [], filenames = [], interpreters = [] }: Linguistic) => [
  ...extensions,
  ...filenames.map((name) => `/${name}`),
  // The version in a `#!` line is never looked at.
  ...interpreters.filter((name) => !/\d$/.test(name)).map((name) => `!${name}`),
];

/** Whether a language that is written by hand has such files already. */
function isTaken(claim: string): boolean {
  const [path, firstLine] = claim[0] === "!"
    ? ["", `#${claim}`]
    : [claim.replace(/^\./, "/a."), ""];
  const named = detect(BY_HAND, () => undefined, path, firstLine);
  // `.html.erb` is a kind of its own, though `.erb` may be taken.
  return !!named && !/^\.\w+\.(?!in$|dist$)/.test(claim);
}

/** The endings that a grammar names itself, for a language that Linguist lacks. */
function ownEndings(grammar: string): string[] {
  const file = Deno.readTextFileSync(inPackage(`grammars/${grammar}.json`));
  const { fileTypes = [grammar] }: { fileTypes?: string[] } = JSON.parse(file);
  return fileTypes.map((ending) => ending.replace(/^\.?/, "."));
}

/** What several of Linguist's languages claim is left to those whose first extension it is. */
function isEntitled(language: Linguistic, claim: string): boolean {
  return language.extensions?.[0] === claim ||
    LINGUIST.every((other) => other === language || !listed(other).includes(claim));
}

export function claimsOf(sources: readonly Source[]): Map<string, string[]> {
  const given = new Set(Object.values(CLAIMS).flatMap((claims) => claims.split(" ")));
  return new Map(sources.map(({ name, grammar, languages }) => {
    const wanted = languages.length === 0 && grammar && !CLAIMS[name]
      ? ownEndings(grammar)
      : languages.flatMap((each) => listed(each).filter((claim) => isEntitled(each, claim)));
    const won = [...new Set(wanted)].filter((claim) => !given.has(claim) && !isTaken(claim));
    won.forEach((claim) => given.add(claim));
    return [name, [...CLAIMS[name]?.split(" ") ?? [], ...won]];
  }));
}
