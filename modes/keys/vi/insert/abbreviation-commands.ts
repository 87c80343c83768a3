// The `:abbreviate` family.
import type { ExSpec } from "../../../editing/ex/mod.ts";
import type { Abbreviations, Where } from "./abbreviations.ts";

interface Variant {
  readonly places: readonly Where[];
  readonly where: string;
  /** Its commands to define, to define without maps, to remove, and to clear. */
  readonly names: readonly [string, string, string, string];
}

const VARIANTS: readonly Variant[] = [
  {
    places: ["insert", "prompt"],
    where: "in insert mode and on the command line",
    names: ["ab[breviate]", "norea[bbrev]", "una[bbreviate]", "abc[lear]"],
  },
  {
    places: ["insert"],
    where: "in insert mode",
    names: ["ia[bbrev]", "inorea[bbrev]", "iuna[bbrev]", "iabc[lear]"],
  },
  {
    places: ["prompt"],
    where: "on the command line",
    names: ["ca[bbrev]", "cnorea[bbrev]", "cuna[bbrev]", "cabc[lear]"],
  },
];

export function abbreviationCommands(abbreviations: Abbreviations): Record<string, ExSpec> {
  function family({ places, where, names }: Variant): Record<string, ExSpec> {
    const define = (remap: boolean): ExSpec => ({
      doc: `Make a word that is typed ${where} turn into other keys` +
        `${remap ? "" : ", to which no map applies"}. With less, list the abbreviations.`,
      argument: "keys",
      run: ({ argument, caller }) => abbreviations.define(places, argument, remap, caller),
    });
    return {
      [names[0]]: define(true),
      [names[1]]: define(false),
      [names[2]]: {
        doc: `Remove an abbreviation ${where}.`,
        argument: "text",
        run: ({ argument }) => abbreviations.remove(places, argument),
      },
      [names[3]]: {
        doc: `Remove all abbreviations ${where}.`,
        argument: "text",
        run: ({ argument }) => abbreviations.clear(places, argument),
      },
    };
  }
  return Object.assign({}, ...VARIANTS.map(family));
}
