// What a script gets from `import ... from "e"`: the core's API, and the bundled plugins' types.
export * from "./core/mod.ts";
