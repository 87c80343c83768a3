// The server for ~/.e.ts and ~/.e/: deno, with a configuration that gives it e's types.
import { type Editor, isInside, join } from "../../../core/mod.ts";
import { type Choice, choiceOf, merged, type Registry } from "./registry.ts";

const INIT_FILES = ["~/.e.ts", "~/.e.js"], FOLDER = "~/.e";

export const typesFolder = (e: Editor): string => join(e.files.stateFolder, "types");

/** e runs these files at each start, so they need no `:trust`; and their folder chooses nothing. */
export function ownScriptChoice(
  e: Editor,
  registry: Registry,
  path: string,
  filetype: string,
): Choice | undefined {
  const deno = registry.specs.get("deno")!, { files } = e;
  if (!deno.filetypes.includes(filetype)) return undefined;
  const real = files.realPath(path),
    places = [...INIT_FILES, FOLDER].map((it) => files.realPath(it));
  const place = places.find((each) => isInside(each, real));
  const program = place && registry.programOf(deno, []);
  if (!program) return undefined;
  const own = {
    config: join(typesFolder(e), "deno.json"),
    enablePaths: [place],
    documentPreloadLimit: 0,
  };
  const spec = merged(deno, { settings: { deno: own }, initializationOptions: own });
  const root = place === places.at(-1) ? place : join(place, "..");
  return { ...choiceOf("deno", spec, program, root), needsTypes: true };
}
