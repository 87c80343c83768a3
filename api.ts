// What a script gets from `import ... from "e"`: the core's API, and the bundled plugins' types.
export * from "./core/mod.ts";
export type * from "./modes/editing/ex/mod.ts";
export type * from "./modes/code/filetype/mod.ts";
export type * from "./modes/code/lsp/mod.ts";
export type * from "./modes/editing/marks/mod.ts";
export type * from "./modes/editing/picker/mod.ts";
export type * from "./modes/editing/prompt/mod.ts";
export type * from "./modes/files/quickfix/mod.ts";
export type * from "./modes/editing/registers/mod.ts";
export type * from "./modes/editing/search/mod.ts";
export type * from "./modes/editing/status/mod.ts";
export type * from "./modes/code/syntax/mod.ts";
export type * from "./modes/screen/theme/mod.ts";
export type * from "./modes/files/trust/mod.ts";
export type * from "./modes/keys/vi/mod.ts";
export type * from "./modes/self/help/mod.ts";
