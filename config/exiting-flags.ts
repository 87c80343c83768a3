// The flags that do one thing and exit, without starting the editor.
import { Failure, join } from "../core/mod.ts";
import notices from "../share/NOTICES.txt" with { type: "text" };
import types from "../share/e.d.ts" with { type: "text" };
import starter from "../share/starter.ts.txt" with { type: "text" };
import { helpText, VERSION } from "./flags.ts";

function init(env: Record<string, string>): string {
  try {
    Deno.statSync(env.HOME);
  } catch {
    throw new Failure(`there is no home folder for ~/.e.ts: HOME is "${env.HOME ?? ""}"`);
  }
  const home = (name: string) => join(env.HOME, name);
  const names = [...Deno.readDirSync(env.HOME)].map(({ name }) => name);
  const existing = [".e.ts", ".e.js"].find((name) => names.includes(name));
  if (existing) throw new Failure(`~/${existing} exists already, and was left as it is`);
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
