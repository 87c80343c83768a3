// Where the files are that a launch reads by itself.
import { join } from "../core/mod.ts";

export const SITE_FILE = "/etc/e/site.ts";

/** The first of these that exists is the init file. */
export function initFiles(env: Record<string, string>): string[] {
  const home = join(env.HOME || "/", "."), given = env.XDG_CONFIG_HOME;
  const config = given?.startsWith("/") ? given : join(home, ".config");
  return [join(home, ".e.ts"), join(home, ".e.js"), join(config, "e/init.ts")];
}

/** What in `~/.e` a plugin takes up at start, in this order, and the command that does so. */
const KEPT = { "packages": "package.load", "custom.json": "customize.load" };

export interface Kept {
  readonly path: string;
  readonly command: string;
}

/** One look at the folder spares a launch those plugins when they have nothing to do. */
export function keptIn(home: string): Kept[] {
  const folder = join(home, ".e");
  try {
    const names = Array.from(Deno.readDirSync(folder), ({ name }) => name);
    return Object.entries(KEPT).filter(([name]) => names.includes(name))
      .map(([name, command]) => ({ path: join(folder, name), command }));
  } catch {
    return [];
  }
}
