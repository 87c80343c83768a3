import type { Editor } from "../../../core/mod.ts";
import type {} from "./api.ts";

/** Unlike a look at `e.prompt.current`, this does not load the plugin to find that it is idle. */
export const isPrompting = (e: Editor): boolean =>
  e.keys.midCommand && e.has("prompt") && !!e.prompt.current;
