// A copy of the source, changed in the ways that the bundle needs.
import { walkSync } from "@std/fs";
import { ROOT } from "../project.ts";
import { withoutBarrels } from "./barrels.ts";
import { blockIndex } from "./block-index.ts";

const COPIED = ["config", "core", "docs", "host", "modes", "share", "term"];
const DEFERRED = /^import defer \* as (\w+) from ("[^"]+")(?: with (\{[^}]*\}))?;/gm;

/** The bundler has no `import defer`, but it splits at `import()`. `link` takes it from there. */
function withoutDefer(code: string): string {
  return code.replace(
    DEFERRED,
    (_, name, path, attributes) =>
      `const ${name} = __defer(() => import(${path}${
        attributes ? `, { with: ${attributes} }` : ""
      }));`,
  );
}

/** Returns the copy's folder, which is the caller's to remove. */
export async function stage(): Promise<string> {
  const folder = Deno.makeTempDirSync();
  const args = [
    "-R",
    ...COPIED,
    "main.ts",
    "worker.ts",
    "api.ts",
    "deno.json",
    "deno.lock",
    folder,
  ];
  const { success, stderr } = await new Deno.Command("cp", { args, cwd: ROOT }).output();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  const sources = new Map<string, string>();
  for (const { path } of walkSync(folder, { exts: [".ts"] })) {
    sources.set(path, Deno.readTextFileSync(path));
  }
  const direct = withoutBarrels(sources);
  for (const [path, code] of sources) {
    const changed = direct(withoutDefer(code), path);
    if (changed !== code) Deno.writeTextFileSync(path, changed);
  }
  const index = JSON.stringify(JSON.stringify(blockIndex()));
  Deno.writeTextFileSync(
    `${folder}/core/block-index.ts`,
    `export const BLOCK_INDEX = JSON.parse(${index});`,
  );
  return folder;
}
