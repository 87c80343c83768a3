// Builds dist/e under Node, with the Deno that npm has installed beside the package.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const deno = createRequire(import.meta.url).resolve("deno/bin.cjs");
const args = [deno, "run", "-A", "--quiet", "tools/build.ts", "--offline", "--keep-reference"];
const cwd = fileURLToPath(new URL("..", import.meta.url));
process.exit(spawnSync(process.execPath, args, { cwd, stdio: "inherit" }).status ?? 1);
