import type { Editor } from "../../../core/mod.ts";

export function defineOptions(e: Editor): void {
  e.options.define("formatonsave", {
    doc: "A language server formats the buffer when it is saved.",
    default: false,
    local: "buffer",
  });
  e.options.define("inlayhints", {
    doc: "Show the types and the names of parameters that a language server infers.",
    default: false,
    local: "buffer",
  });
  e.options.define("lsptimeout", {
    doc: "The milliseconds for which a language server's answer is awaited.",
    default: 20_000,
    min: 1,
    max: 3_600_000,
  });
}
