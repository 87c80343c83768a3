import { deno, runtimeFlags } from "../project.ts";

/** Returns false if the runtime could not be downloaded, and throws at any other failure. */
export async function compile(folder: string, output: string, target?: string): Promise<boolean> {
  // Deno refuses to overwrite a file that it did not make, such as an offline build.
  const draft = `${Deno.realPathSync(folder)}.compiled`;
  const { ok, said } = await deno([
    "compile",
    ...runtimeFlags(),
    ...["--no-check", "--no-config", "--no-lock", "--no-npm", "--import-map=imports.json"],
    // The cache would be a file of a known name in the shared temporary folder, where another user
    // could plant bytecode, and the runtime offers no other place for it.
    "--no-code-cache",
    // The Worker and the chunks that load later are not in main.js's own module graph.
    "--include=.",
    ...target ? [`--target=${target}`] : [],
    `--output=${draft}`,
    "main.js",
  ], folder);
  if (ok) {
    Deno.renameSync(draft, output);
    return true;
  }
  if (!/download|denort|error sending request/i.test(said)) throw new Error(said);
  if (target) console.error(said);
  return false;
}
