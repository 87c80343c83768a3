// The bundled grammars, by file type. Each package is loaded when its colours are first shown.
import type { Parser } from "@lezer/common";
import type { Grammar, LezerGrammar } from "../filetype/mod.ts";
import { markdownParser, type Nested, PARSED, parserFor } from "./parsers.ts";
import { COMMENTS, DIFF, GIT_COMMIT, GIT_REBASE, MAKE } from "./small-grammars.ts";

export type { Nested };

async function lezer(parser: Parser): Promise<LezerGrammar> {
  return { parser, highlightTree: (await import("@lezer/highlight")).highlightTree };
}

const markdown = (nested: Nested) => lezer(markdownParser(nested));

const clike = () => import("@codemirror/legacy-modes/mode/clike");

export const GRAMMARS: Record<string, (nested: Nested) => Grammar | Promise<Grammar>> = {
  ...Object.fromEntries(PARSED.map((name) => [name, () => lezer(parserFor(name)!)])),
  cmake: async () => (await import("@codemirror/legacy-modes/mode/cmake")).cmake,
  cs: async () => (await clike()).csharp,
  diff: () => DIFF,
  dockerfile: async () => (await import("@codemirror/legacy-modes/mode/dockerfile")).dockerFile,
  dosini: async () => (await import("@codemirror/legacy-modes/mode/properties")).properties,
  gitcommit: () => GIT_COMMIT,
  gitignore: () => COMMENTS,
  gitrebase: () => GIT_REBASE,
  haskell: async () => (await import("@codemirror/legacy-modes/mode/haskell")).haskell,
  help: markdown,
  jsonc: async () => (await import("@codemirror/legacy-modes/mode/javascript")).json,
  kotlin: async () => (await clike()).kotlin,
  lua: async () => (await import("@codemirror/legacy-modes/mode/lua")).lua,
  make: () => MAKE,
  markdown,
  perl: async () => (await import("@codemirror/legacy-modes/mode/perl")).perl,
  ruby: async () => (await import("@codemirror/legacy-modes/mode/ruby")).ruby,
  scss: async () => (await import("@codemirror/legacy-modes/mode/css")).sCSS,
  sh: async () => (await import("@codemirror/legacy-modes/mode/shell")).shell,
  sql: async () => (await import("@codemirror/legacy-modes/mode/sql")).standardSQL,
  swift: async () => (await import("@codemirror/legacy-modes/mode/swift")).swift,
  toml: async () => (await import("@codemirror/legacy-modes/mode/toml")).toml,
  xml: async () => (await import("@codemirror/legacy-modes/mode/xml")).xml,
};
