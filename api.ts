// What a script gets from `import ... from "e"`: the core's API, and the bundled plugins' types.
export * from "./core/mod.ts";
export type * from "./modes/ex/mod.ts";
export type * from "./modes/filetype/mod.ts";
export type * from "./modes/marks/mod.ts";
export type * from "./modes/picker/mod.ts";
export type * from "./modes/prompt/mod.ts";
export type * from "./modes/registers/mod.ts";
export type * from "./modes/search/mod.ts";
export type * from "./modes/status/mod.ts";
export type * from "./modes/syntax/mod.ts";
export type * from "./modes/theme/mod.ts";
export type * from "./modes/vi/mod.ts";
