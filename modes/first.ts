// The bundled plugins that draw the first screen. Every kilobyte here delays every launch.
import type { Editor, Plugin } from "../core/mod.ts";

const PLUGINS: Record<string, Plugin> = {};

export function loadFirst(e: Editor): void {
  for (const [name, plugin] of Object.entries(PLUGINS)) e.plugins.load(name, plugin);
}
