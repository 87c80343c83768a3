// The real language servers that deno.json pins, as programs on a PATH.
import { ensureSymlinkSync } from "@std/fs";
import { dirname } from "../../core/mod.ts";

const folderOf = (name: string) =>
  new RegExp(`^.*/${name}/[^/]+`).exec(
    decodeURIComponent(new URL(import.meta.resolve(name)).pathname),
  )![0];

const PROGRAMS = {
  "typescript-language-server":
    () => ["node", `${folderOf("typescript-language-server")}/lib/cli.mjs`],
  "pyright-langserver": () => ["node", `${folderOf("pyright")}/langserver.index.js`],
  "deno": () => [Deno.execPath()],
};

/**
 * Puts a server in `bin` below a folder, with TypeScript where its server looks for that. Returns
 * the environment in which it is found first.
 */
export function installServer(folder: string, name: keyof typeof PROGRAMS, bin = "bin") {
  const program = `${folder}/${bin}/${name}`, words = PROGRAMS[name]().map((word) => `'${word}'`);
  Deno.mkdirSync(dirname(program), { recursive: true });
  Deno.writeTextFileSync(program, `#!/bin/sh\nexec ${words.join(" ")} "$@"\n`, { mode: 0o755 });
  if (name === "typescript-language-server") {
    ensureSymlinkSync(folderOf("typescript"), `${folder}/node_modules/typescript`);
  }
  return { PATH: `${folder}/bin:${Deno.env.get("PATH")}` };
}
