// The bundled plugins that the first screen can do without. They load before the first key.
import type { Editor, Plugin } from "../core/mod.ts";

const PLUGINS: Record<string, Plugin> = {};

export function loadRest(e: Editor): void {
  for (const [name, plugin] of Object.entries(PLUGINS)) e.plugins.load(name, plugin);
}
