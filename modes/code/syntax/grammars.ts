// The bundled grammars, by file type. Each package is loaded when its colours are first shown.
// A file type that is not here has a TextMate grammar: see textmate/index.json.
import type { Parser } from "@lezer/common";
import type { Grammar, LezerGrammar } from "../filetype/mod.ts";
import { markdownParser, type Nested, PARSED, parserFor } from "./parsers.ts";
import * as small from "./small-grammars.ts";

export type { Nested };

async function lezer(parser: Parser): Promise<LezerGrammar> {
  return { parser, highlightTree: (await import("@lezer/highlight")).highlightTree };
}

const markdown = (nested: Nested) => lezer(markdownParser(nested));

const clike = () => import("@codemirror/legacy-modes/mode/clike");

export const GRAMMARS: Record<string, (nested: Nested) => Grammar | Promise<Grammar>> = {
  ...Object.fromEntries(PARSED.map((name) => [name, () => lezer(parserFor(name)!)])),
  ada: () => small.ADA,
  apl: async () => (await import("@codemirror/legacy-modes/mode/apl")).apl,
  cmake: async () => (await import("@codemirror/legacy-modes/mode/cmake")).cmake,
  cs: async () => (await clike()).csharp,
  diff: () => small.DIFF,
  dockerfile: async () => (await import("@codemirror/legacy-modes/mode/dockerfile")).dockerFile,
  dosini: async () => (await import("@codemirror/legacy-modes/mode/properties")).properties,
  dtd: async () => (await import("@codemirror/legacy-modes/mode/dtd")).dtd,
  eiffel: async () => (await import("@codemirror/legacy-modes/mode/eiffel")).eiffel,
  eruby: () => lezer(parserFor("html")!),
  forth: async () => (await import("@codemirror/legacy-modes/mode/forth")).forth,
  gitcommit: () => small.GIT_COMMIT,
  gitignore: () => small.COMMENTS,
  gitrebase: () => small.GIT_REBASE,
  glsl: async () => (await clike()).shader,
  haskell: async () => (await import("@codemirror/legacy-modes/mode/haskell")).haskell,
  hcl: () => small.HCL,
  help: markdown,
  jsonc: async () => (await import("@codemirror/legacy-modes/mode/javascript")).json,
  kotlin: async () => (await clike()).kotlin,
  lua: async () => (await import("@codemirror/legacy-modes/mode/lua")).lua,
  make: () => small.MAKE,
  markdown,
  matlab: async () => (await import("@codemirror/legacy-modes/mode/octave")).octave,
  nginx: async () => (await import("@codemirror/legacy-modes/mode/nginx")).nginx,
  nroff: async () => (await import("@codemirror/legacy-modes/mode/troff")).troff,
  org: () => small.ORG,
  perl: async () => (await import("@codemirror/legacy-modes/mode/perl")).perl,
  po: () => small.PO,
  racket: async () => (await import("@codemirror/legacy-modes/mode/scheme")).scheme,
  ruby: async () => (await import("@codemirror/legacy-modes/mode/ruby")).ruby,
  scss: async () => (await import("@codemirror/legacy-modes/mode/css")).sCSS,
  sh: async () => (await import("@codemirror/legacy-modes/mode/shell")).shell,
  sml: async () => (await import("@codemirror/legacy-modes/mode/mllike")).sml,
  sparql: async () => (await import("@codemirror/legacy-modes/mode/sparql")).sparql,
  spec: async () => (await import("@codemirror/legacy-modes/mode/rpm")).rpmSpec,
  sql: async () => (await import("@codemirror/legacy-modes/mode/sql")).standardSQL,
  sshconfig: () => small.SSH_CONFIG,
  swift: async () => (await import("@codemirror/legacy-modes/mode/swift")).swift,
  tcl: async () => (await import("@codemirror/legacy-modes/mode/tcl")).tcl,
  terraform: () => small.HCL,
  toml: async () => (await import("@codemirror/legacy-modes/mode/toml")).toml,
  turtle: async () => (await import("@codemirror/legacy-modes/mode/turtle")).turtle,
  xml: async () => (await import("@codemirror/legacy-modes/mode/xml")).xml,
  xquery: async () => (await import("@codemirror/legacy-modes/mode/xquery")).xQuery,
};
