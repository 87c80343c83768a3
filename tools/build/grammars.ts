// TextMate grammars go into the bundle as data files, beside the thread that reads them.
import index from "../../modes/code/syntax/textmate/index.json" with { type: "json" };
import { inPackage } from "../languages/textmate.ts";

export const TEXTMATE_THREAD = "modes/code/syntax/textmate/thread.ts";

/** The names of the grammars that e ships. */
export const SHIPPED: ReadonlySet<string> = new Set([
  ...Object.values(index.filetypes),
  ...Object.values(index.needs).flatMap((names) => names.split(" ")),
]);

/** Returns the import map's entry for them. */
export function copyGrammars(folder: string): Record<string, string> {
  Deno.mkdirSync(`${folder}/grammars`);
  for (const name of SHIPPED) {
    const grammar = JSON.parse(Deno.readTextFileSync(inPackage(`grammars/${name}.json`)));
    Deno.writeTextFileSync(`${folder}/grammars/${name}.json`, JSON.stringify(grammar));
  }
  return { "tm-grammars/grammars/": "./grammars/" };
}
