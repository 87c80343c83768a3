// The bundler splits by file, so importing one function through a `mod.ts` would put all that the
// `mod.ts` passes on in the importer's chunk.
import { dirname, join } from "../../core/path.ts";

const IMPORTED = /^import \{([^}]*)\} from "(\.[^"]*\/mod\.ts)";/gm;
const PASSED_ON = /^export (?:\*|\{([^}]*)\}) from "(\.[^"]+)";/gm;
const WHOLE = /(?:\* as \w+ from |import\(|^export [^;]*? from )"(\.[^"]*\/mod\.ts)"/gm;
/** An exported name, also where it follows others in one `const`. */
const DECLARED =
  /(?<=^export (?:async )?(?:function\*?|const|class) )\w+|(?<=^export const .*, )\w+(?= = )/gm;

const valuesIn = (list: string): string[] =>
  list.split(",").map((name) => name.trim()).filter((name) => name && !name.startsWith("type "));

/** Given all sources by path, returns what rewrites one to import each name from where it is. */
export function withoutBarrels(
  sources: Map<string, string>,
): (code: string, path: string) => string {
  const known = new Map<string, Map<string, string>>();

  // The list of plugins takes only their default exports.
  const usedWhole = new Set(
    [...sources].flatMap(([path, code]) =>
      path.endsWith("/modes/mod.ts")
        ? []
        : [...code.matchAll(WHOLE)].filter(([found]) => !found.startsWith("export type")).map((
          [, from],
        ) => join(dirname(path), from))
    ),
  );
  const trimmed = (code: string, path: string) =>
    path.endsWith("/mod.ts") && !usedWhole.has(path) ? code.replace(PASSED_ON, "") : code;

  function holders(barrel: string): Map<string, string> {
    if (!known.has(barrel)) {
      const pairs = [...sources.get(barrel)!.matchAll(PASSED_ON)].flatMap(([, list, from]) => {
        const declared = () =>
          [...sources.get(join(dirname(barrel), from))!.matchAll(DECLARED)].map(([name]) => name);
        return (list ? valuesIn(list) : declared()).map((name) => [name, from] as const);
      });
      known.set(barrel, new Map(pairs));
    }
    return known.get(barrel)!;
  }

  return (code, path) =>
    trimmed(code, path).replace(IMPORTED, (_, list, from) =>
      valuesIn(list).map((name) => {
        const barrel = join(dirname(path), from), [own] = name.split(" ");
        const holder = holders(barrel).get(own);
        // The bundler would make such a name undefined, and say nothing.
        if (!holder && !new RegExp(`\\b${own}\\b`).test(sources.get(barrel)!)) {
          throw new Error(
            `${path} imports ${own} from ${from}, and where that is declared is not known`,
          );
        }
        return `import { ${name} } from "${holder ? `${dirname(from)}/${holder}` : from}";`;
      }).join(" "));
}
