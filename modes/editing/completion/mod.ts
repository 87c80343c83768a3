// One menu of completions: from language servers and other sources, and of words, lines and paths.
import type { Editor } from "../../../core/mod.ts";
import { Automatic } from "./automatic.ts";
import { defineCommands } from "./commands.ts";
import { Menu } from "./menu.ts";
import { Sources } from "./sources.ts";

export type * from "./api.ts";
export { plainTypist, type Typist } from "./typist.ts";

export default function completion(e: Editor): void {
  const sources = new Sources(e), menu = new Menu(e);
  e.options.define("autocomplete", {
    doc: "The completion menu opens as you type, where a language server or the like offers items.",
    default: true,
    short: "ac",
    local: "buffer",
  });
  const automatic = new Automatic(e, sources, menu);
  defineCommands(e, sources, menu, automatic);
  e.provide("completion", (user) => ({
    define(name, source) {
      if (typeof source?.complete !== "function") {
        throw new TypeError(`The source ${name} needs a complete function`);
      }
      automatic.listen();
      return user.onUnload(sources.table.define(name, source));
    },
    get isOpen() {
      return menu.isOpen;
    },
  }));
  e.onUnload(() => sources.forget());
}
