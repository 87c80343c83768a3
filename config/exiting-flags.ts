// The flags that do one thing and exit, without starting the editor.
import { Failure, join } from "../core/mod.ts";
import notices from "../share/NOTICES.txt" with { type: "text" };
import types from "../share/e.d.ts" with { type: "text" };
import starter from "../share/starter.ts.txt" with { type: "text" };
import { helpText, VERSION } from "./flags.ts";
import { initFiles } from "./own-files.ts";

function exists(path: string): boolean {
  try {
    return !!Deno.lstatSync(path);
  } catch {
    return false;
  }
}

function init(env: Record<string, string>): string {
  if (!env.HOME || !exists(`${env.HOME}/`)) {
    throw new Failure(`there is no home folder for ~/.e.ts: HOME is "${env.HOME ?? ""}"`);
  }
  const home = (name: string) => join(env.HOME, name);
  const existing = initFiles(env).find(exists)?.replace(home("/"), "~/");
  if (existing) throw new Failure(`${existing} exists already, and was left as it is`);
  Deno.writeTextFileSync(home(".e.ts"), starter, { createNew: true });
  Deno.mkdirSync(home(".e"), { recursive: true });
  Deno.writeTextFileSync(home(".e/e.d.ts"), types);
  return "Wrote ~/.e.ts, and its types to ~/.e/e.d.ts. Open it with: e ~/.e.ts";
}

/** Each returns what to print. */
export const EXITING_FLAGS: Record<string, (env: Record<string, string>) => string> = {
  help: helpText,
  version: () => `e ${VERSION}`,
  types: () => types.trimEnd(),
  licenses: () => notices.trimEnd(),
  init,
};
