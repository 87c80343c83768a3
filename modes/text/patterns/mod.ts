// Vim's patterns, translated to JavaScript's and matched against a text.
export type * from "./api.ts";
export { keywordClass } from "./classes.ts";
export { splitPattern } from "./delimit.ts";
export { CompiledPattern } from "./pattern.ts";
export { atColumn, atLine, atPosition, EVERYWHERE, NOWHERE, type Place } from "./places.ts";
export { compileReplacement, expandTilde } from "./replace.ts";
export { Scanner } from "./scanner.ts";
export { hasCapital, tokenise } from "./tokens.ts";
