// Builds e, and copies it with its man page and completions to a place on the PATH.
// deno task install [--prefix FOLDER] [--offline]
import { parseArgs } from "@std/cli/parse-args";
import { ensureDirSync } from "@std/fs";
import { tried } from "../host/errors.ts";
import { dirname } from "../core/path.ts";
import { ROOT } from "./project.ts";

const FILES = {
  "dist/e": "bin/e",
  "share/e.1": "share/man/man1/e.1",
  "share/completions/e.bash": "share/bash-completion/completions/e",
  "share/completions/_e": "share/zsh/site-functions/_e",
  "share/completions/e.fish": "share/fish/vendor_completions.d/e.fish",
};

const args = parseArgs(Deno.args, { string: ["prefix"], boolean: ["offline"] }) as {
  prefix?: string;
  offline: boolean;
};
const home = Deno.env.get("HOME"), path = (Deno.env.get("PATH") ?? "").split(":");
const isOnPath = (prefix: string): boolean => path.includes(`${prefix}/bin`);

function isWritable(folder: string): boolean {
  ensureDirSync(folder);
  Deno.removeSync(Deno.makeTempFileSync({ dir: folder }));
  return true;
}

const prefix = args.prefix ?? Deno.env.get("PREFIX") ??
  [`${home}/.local`, `${home}/.deno`, `${home}`, "/usr/local"]
    .find((each) => isOnPath(each) && tried(() => isWritable(`${each}/bin`))) ??
  `${home}/.local`;

const build = new Deno.Command(Deno.execPath(), {
  args: ["task", "build", ...args.offline ? ["--offline"] : []],
  cwd: ROOT,
});
if (!(await build.spawn().status).success) Deno.exit(1);
try {
  for (const [source, name] of Object.entries(FILES)) {
    const target = `${prefix}/${name}`;
    ensureDirSync(dirname(target));
    // A running e keeps the old file.
    Deno.copyFileSync(`${ROOT}/${source}`, `${target}.new`);
    Deno.renameSync(`${target}.new`, target);
  }
} catch (error) {
  console.error(`Cannot install in ${prefix}: ${(error as Error).message}. Try --prefix FOLDER`);
  Deno.exit(1);
}
console.log(`Installed ${prefix}/bin/e`);
if (!isOnPath(prefix)) console.log(`Add ${prefix}/bin to your PATH to run it as e`);
