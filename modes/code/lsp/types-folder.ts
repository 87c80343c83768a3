import { type Editor, join, unlessFailure } from "../../../core/mod.ts";
import declarations from "../../../share/e.d.ts" with { type: "text" };
import { typesFolder } from "./own-scripts.ts";

const CONFIGURATION = { compilerOptions: { types: ["./e.d.ts"], checkJs: true }, lock: false };

/** Makes the folder hold this editor's types, and a deno.json that names them. */
export function writeTypes(e: Editor): void {
  const contents = { "e.d.ts": declarations, "deno.json": JSON.stringify(CONFIGURATION) };
  for (const [name, content] of Object.entries(contents)) {
    const path = join(typesFolder(e), name);
    if (unlessFailure(() => e.files.read(path)) === content) continue;
    e.files.write(path, content, { private: true, sync: false });
  }
}
