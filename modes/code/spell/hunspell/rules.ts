// Reads a Hunspell `.aff` file: how a language makes words from the stems in its `.dic` file.

/** A prefix or a suffix. */
export interface Affix {
  /** The flag of the stems that take it. */
  readonly flag: string;
  /** Whether it goes together with an affix at the word's other end. */
  readonly combines: boolean;
  /** What it takes off the stem, and what it puts there. */
  readonly strip: string;
  readonly add: string;
  /** The flags that it gives the word. */
  readonly flags: readonly string[];
  fits(stem: string): boolean;
}

export interface Rules {
  /** By what they add. */
  readonly prefixes: ReadonlyMap<string, readonly Affix[]>;
  readonly suffixes: ReadonlyMap<string, readonly Affix[]>;
  /** The flags of the suffixes that may follow another. */
  readonly followers: ReadonlySet<string>;
  /** The value of a line such as `NEEDAFFIX x`; `""` if there is none. */
  setting(name: string): string;
  /** The pairs of a table such as `REP`. */
  pairs(name: "REP" | "ICONV" | "OCONV"): readonly (readonly string[])[];
  /** The flags that are written after a slash. */
  flags(written: string): readonly string[];
}

const SPLITTERS: Record<string, (written: string) => string[]> = {
  long: (written) => written.match(/../gu) ?? [],
  num: (written) => written.split(","),
};

/** A condition has letters, `.` and sets in brackets, in which `-` is only itself. */
function conditionOf(written: string, isPrefix: boolean): (stem: string) => boolean {
  let pattern: RegExp | undefined;
  const source = () =>
    (written.match(/\[[^\]]*\]|./gu) ?? []).map((part) =>
      part.length > 2
        ? `[${part.slice(1, -1).replace(/[-\\[]/g, "\\$&")}]`
        : part === "."
        ? part
        : RegExp.escape(part)
    ).join("");
  return (stem) => (pattern ??= RegExp(isPrefix ? `^${source()}` : `${source()}$`)).test(stem);
}

export function parseRules(aff: string): Rules {
  const rows = Map.groupBy(
    aff.split(/\r\n?|\n/).map((line) => line.trim().split(/\s+/)),
    ([name]) => name,
  );
  const values = (name: string) => rows.get(name)?.map((row) => row.slice(1)) ?? [];
  const settings = new Map([...rows].map(([name, [first]]) => [name, first[1] ?? ""]));
  const split = SPLITTERS[settings.get("FLAG") ?? ""] ?? ((written) => [...written]);
  // The table's first line is its length, so its entries are numbered from 1.
  const aliases = values("AF").map(([written = ""]) => written);
  const flags = (written: string) => written ? split(aliases[+written] ?? written) : [];
  const orNothing = (part: string) => part === "0" ? "" : part;

  function affixes(name: "PFX" | "SFX"): Map<string, Affix[]> {
    const all: Affix[] = [];
    let left = 0, combines = false;
    for (const [flag, strip, addition = "", condition = "."] of values(name)) {
      // A heading says whether they combine, and how many there are.
      if (left-- <= 0) [combines, left] = [strip === "Y", parseInt(addition) || 0];
      else {
        const [add, given = ""] = addition.split("/");
        all.push({
          flag,
          combines,
          strip: orNothing(strip ?? ""),
          add: orNothing(add),
          flags: flags(given),
          fits: conditionOf(condition, name === "PFX"),
        });
      }
    }
    return Map.groupBy(all, ({ add }) => add);
  }

  const tables = new Map(
    ["REP", "ICONV", "OCONV"].map((name) => [name, values(name).filter((row) => row.length > 1)]),
  );
  const suffixes = affixes("SFX");
  return {
    prefixes: affixes("PFX"),
    suffixes,
    followers: new Set([...suffixes.values()].flat().flatMap(({ flags }) => flags)),
    setting: (name) => settings.get(name) ?? "",
    pairs: (name) => tables.get(name)!,
    flags,
  };
}
