import { deno, RUNTIME_FLAGS } from "../project.ts";

/** Returns false if the runtime could not be downloaded, and throws at any other failure. */
export async function compile(folder: string, output: string, target?: string): Promise<boolean> {
  const { ok, said } = await deno([
    "compile",
    ...RUNTIME_FLAGS,
    ...["--no-check", "--no-config", "--no-lock", "--no-npm", "--import-map=imports.json"],
    // The Worker and the chunks that load later are not in main.js's own module graph.
    "--include=.",
    ...target ? [`--target=${target}`] : [],
    `--output=${output.startsWith("/") ? output : `${Deno.cwd()}/${output}`}`,
    "main.js",
  ], folder);
  if (ok) return true;
  if (!/download|denort|error sending request/i.test(said)) throw new Error(said);
  if (target) console.error(said);
  return false;
}
