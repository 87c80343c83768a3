// Pairs each file type with its TextMate grammar and with Linguist's languages.
import * as linguist from "linguist-languages";
import type { GrammarInfo } from "tm-grammars";
import { GRAMMARS } from "../../modes/code/syntax/grammars.ts";
import { KINDS, LINGUIST_NAMES, NO_FILETYPE, VIM_NAMES } from "./choices.ts";
import { USABLE } from "./textmate.ts";

export interface Linguistic {
  readonly name: string;
  readonly tmScope: string;
  readonly aliases?: readonly string[];
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly interpreters?: readonly string[];
}

export interface Source {
  /** The file type. */
  readonly name: string;
  /** Its TextMate grammar, unless something else colours it. */
  readonly grammar?: string;
  readonly languages: readonly Linguistic[];
}

export type Kind = keyof typeof KINDS | "code";

export const LINGUIST: readonly Linguistic[] = Object.values(linguist);

function languagesOf({ name, displayName, scopeName }: GrammarInfo): Linguistic[] {
  const names = [name, displayName.toLowerCase()];
  const tests: ((language: Linguistic) => unknown)[] = [
    (language) => names.includes(language.name.toLowerCase()),
    ({ tmScope }) => tmScope === scopeName,
    ({ aliases }) => aliases?.some((alias) => names.includes(alias)),
  ];
  return tests.map((test) => LINGUIST.filter(test)).find((found) => found.length > 0) ?? [];
}

export function sources(): Source[] {
  const textMate = Map.groupBy(
    USABLE.filter(({ name }) => !NO_FILETYPE.includes(name)),
    ({ name }) => VIM_NAMES[name] ?? name,
  );
  return [...new Set([...textMate.keys(), ...Object.keys(GRAMMARS)])].sort().map((name) => {
    const grammars = textMate.get(name) ?? [];
    const named = LINGUIST_NAMES[name]?.map((wanted) => {
      const found = LINGUIST.find((language) => language.name === wanted);
      if (!found) throw new Error(`Linguist has no ${wanted}`);
      return found;
    });
    const grammar = name in GRAMMARS ? undefined : grammars[0].name;
    return { name, grammar, languages: named ?? grammars.flatMap(languagesOf) };
  });
}

export function kindOf({ name }: Source): Kind {
  return Object.entries(KINDS).find(([, names]) => names.includes(name))?.[0] as Kind ?? "code";
}
