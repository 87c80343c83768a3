// The TextMate grammars that e may ship, and what each one needs beside it.
import { fileURLToPath } from "node:url";
import { type GrammarInfo, grammars, injections } from "tm-grammars";
import { PERMISSIVE, PERMISSIVE_BY_NOTICE } from "./choices.ts";

/** A grammar that embeds more than this many gets them only in its own files, as Markdown's does. */
const MOST_EMBEDDED = 12;

const isPermissive = ({ name, license = "" }: GrammarInfo) =>
  PERMISSIVE.includes(license) || PERMISSIVE_BY_NOTICE.includes(name);

export const USABLE = grammars.filter(isPermissive);
const BY_NAME = new Map([...USABLE, ...injections.filter(isPermissive)].map((g) => [g.name, g]));

/** The path of a file in the package of grammars. */
export function inPackage(name: string): string {
  return fileURLToPath(new URL(name, import.meta.resolve("tm-grammars")));
}

/** The grammars that this one embeds, and those that they do. */
export function needsOf(root: string): string[] {
  const needed = new Set([root]);
  for (const name of needed) {
    const { embedded = [] } = BY_NAME.get(name)!;
    if (name !== root && embedded.length > MOST_EMBEDDED) continue;
    for (const each of embedded) if (BY_NAME.has(each)) needed.add(each);
  }
  return [...needed].slice(1);
}
