// What several plugins need of the editor and would otherwise each write. This is no plugin.
export * from "./files.ts";
export * from "./json.ts";
export * from "./options.ts";
export * from "./popup.ts";
export * from "./programs.ts";
export * from "./scratch.ts";
export * from "./timers.ts";
