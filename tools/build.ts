// Builds dist/e. Both kinds of build start from the same bundle.
import { parseArgs } from "@std/cli/parse-args";
import { emptyDirSync, ensureDirSync } from "@std/fs";
import { bundle } from "./build/bundle.ts";
import { compile } from "./build/compile.ts";
import { selfUnpacking } from "./build/self-unpacking.ts";
import { ROOT, run } from "./project.ts";

const args = parseArgs(Deno.args, {
  boolean: ["offline", "keep-reference"],
  string: ["target", "output"],
  unknown(word: string) {
    console.error(
      `Unknown argument ${word}. Use: deno task build [--offline] [--target T] [--output FILE]`,
    );
    Deno.exit(2);
  },
}) as { offline: boolean; target?: string; output?: string; "keep-reference": boolean };

if (args.offline && args.target) {
  console.error("--offline packs the installed deno, so it cannot build for another --target");
  Deno.exit(2);
}

const output = args.output ?? `${ROOT}/dist/e`, folder = `${output}.bundle`;
// An installed copy has the reference already, and is spared the download of a compiler.
if (!args["keep-reference"]) await run("tools/reference.ts");
ensureDirSync(folder);
emptyDirSync(folder);
await bundle(folder);
if (args.offline || !await compile(folder, output, args.target)) {
  if (args.target) Deno.exit(1);
  if (!args.offline) {
    console.error("deno compile could not download its runtime: making the offline build.");
  }
  await selfUnpacking(folder, output);
}
console.log(`Built ${output}`);
