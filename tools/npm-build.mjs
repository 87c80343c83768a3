// Builds e under Node, with the Deno that npm has installed beside the package.
// node tools/npm-build.mjs OUTPUT
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url)), output = process.argv[2];
// Deno reads neither TypeScript nor a deno.json below a node_modules folder.
const copy = mkdtempSync(join(tmpdir(), "e-build-"));
try {
  const deno = createRequire(import.meta.url).resolve("deno/bin.cjs");
  mkdirSync(dirname(output), { recursive: true });
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(root, copy, { recursive: true, filter });
  if (process.stderr.isTTY) console.error("e: building itself, which happens once");
  const args = [deno, "run", "-A", "--quiet", "tools/build.ts", "--offline", "--keep-reference"];
  const env = { DENO_TLS_CA_STORE: "mozilla,system", ...process.env };
  const { status } = spawnSync(process.execPath, args, {
    cwd: copy,
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status !== 0) throw new Error("the first launch needs to reach npm");
  cpSync(join(copy, "dist/e"), `${output}.${process.pid}`);
  renameSync(`${output}.${process.pid}`, output);
} catch (error) {
  console.error(`e: cannot build ${output}: ${error.message.split("\n")[0]}`);
  process.exitCode = 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
