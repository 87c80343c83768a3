// One menu of completions: from language servers and other sources, and of words, lines and paths.
export type * from "./api.ts";
