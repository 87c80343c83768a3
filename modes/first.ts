// The bundled plugins that draw the first screen. Every kilobyte here delays every launch.
import type { Editor, Plugin } from "../core/mod.ts";
import filler from "./filler/mod.ts";
import message from "./message/mod.ts";
import status from "./status/mod.ts";
import tabbar from "./tabbar/mod.ts";
import welcome from "./welcome/mod.ts";

const PLUGINS: Record<string, Plugin> = {
  status,
  message,
  welcome,
  tabbar,
  filler,
};

export function loadFirst(e: Editor): void {
  for (const [name, plugin] of Object.entries(PLUGINS)) e.plugins.load(name, plugin);
}
