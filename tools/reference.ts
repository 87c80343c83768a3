// Regenerates all that is derived from the source: the API reference, the man page, the completions
// and the notices. The results are committed, because the editor imports some of them.
import { ensureDirSync } from "@std/fs";
import { dirname } from "../core/path.ts";
import { ROOT } from "./project.ts";
import { publicApi, undocumented } from "./reference/extract.ts";
import { COMPLETIONS, manPage } from "./reference/manual.ts";
import { notices } from "./reference/notices.ts";
import { declarations, html, markdown } from "./reference/render.ts";

const api = publicApi(), missing = undocumented(api);
if (missing.length > 0) {
  console.error(`These public members need a doc comment: ${missing.join(", ")}`);
  Deno.exit(1);
}
const files = {
  "docs/api.md": markdown(api),
  "docs/api.html": html(api),
  "share/e.d.ts": declarations(api),
  "share/e.1": manPage(),
  "share/NOTICES.txt": await notices(),
  ...Object.fromEntries(
    Object.entries(COMPLETIONS).map(([name, make]) => [`share/completions/${name}`, make()]),
  ),
};
for (const [name, content] of Object.entries(files)) {
  ensureDirSync(dirname(`${ROOT}/${name}`));
  Deno.writeTextFileSync(`${ROOT}/${name}`, content);
}
