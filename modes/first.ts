// The bundled plugins that draw the first screen. Every kilobyte here delays every launch.
import type { Editor, Plugin } from "../core/mod.ts";
import filler from "./screen/filler/mod.ts";
import message from "./editing/message/mod.ts";
import status from "./editing/status/mod.ts";
import tabbar from "./screen/tabbar/mod.ts";
import welcome from "./screen/welcome/mod.ts";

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
