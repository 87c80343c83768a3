// The bundled grammars, by file type. Each package is loaded when its colours are first shown.
import type { Parser } from "@lezer/common";
import type { LRParser } from "@lezer/lr";
import type { Grammar, LezerGrammar } from "./api.ts";
import { COMMENTS, DIFF, GIT_COMMIT, GIT_REBASE, MAKE } from "./small-grammars.ts";

/** The parser for a name such as `"ts"`, once it is loaded. The text is then parsed again. */
export type Nested = (name: string) => Parser | undefined;

async function lezer(loading: Promise<{ parser: Parser }> | { parser: Parser }) {
  const [{ parser }, { highlightTree }] = await Promise.all([loading, import("@lezer/highlight")]);
  return { parser, highlightTree };
}

/** A grammar in which these nodes, which other languages leave plain, stand out as keys. */
async function keyed(loading: Promise<{ parser: LRParser }>, nodes: string) {
  const [{ parser }, { styleTags, tags }] = await Promise.all([
    loading,
    import("@lezer/highlight"),
  ]);
  return lezer({
    parser: parser.configure({ props: [styleTags({ [nodes]: tags.attributeName })] }),
  });
}

async function javascript(dialect: string): Promise<LezerGrammar & { parser: Parser }> {
  const { parser } = await import("@lezer/javascript");
  return lezer({ parser: parser.configure({ dialect }) });
}

const css = () => keyed(import("@lezer/css"), "PropertyName");

async function html(): Promise<LezerGrammar> {
  const { parser, configureNesting } = await import("@lezer/html");
  const isScript = ({ type = "" }: Record<string, string>) =>
    /^$|script|module|json|importmap|babel/i.test(type);
  const wrap = configureNesting([
    { tag: "script", attrs: isScript, parser: (await javascript("ts")).parser },
    { tag: "style", parser: (await css()).parser },
  ]);
  return lezer({ parser: parser.configure({ wrap }) });
}

async function markdown(nested: Nested): Promise<LezerGrammar> {
  const { parser, parseCode, GFM } = await import("@lezer/markdown");
  const codeParser = (info: string) => nested(/^[\w+#-]*/.exec(info)![0]) ?? null;
  return lezer({ parser: parser.configure([GFM, parseCode({ codeParser })]) });
}

const clike = () => import("@codemirror/legacy-modes/mode/clike");

export const GRAMMARS: Record<string, (nested: Nested) => Grammar | Promise<Grammar>> = {
  c: () => lezer(import("@lezer/cpp")),
  cmake: async () => (await import("@codemirror/legacy-modes/mode/cmake")).cmake,
  cpp: () => lezer(import("@lezer/cpp")),
  cs: async () => (await clike()).csharp,
  css,
  diff: () => DIFF,
  dockerfile: async () => (await import("@codemirror/legacy-modes/mode/dockerfile")).dockerFile,
  dosini: async () => (await import("@codemirror/legacy-modes/mode/properties")).properties,
  gitcommit: () => GIT_COMMIT,
  gitignore: () => COMMENTS,
  gitrebase: () => GIT_REBASE,
  go: () => lezer(import("@lezer/go")),
  haskell: async () => (await import("@codemirror/legacy-modes/mode/haskell")).haskell,
  help: markdown,
  html,
  java: () => lezer(import("@lezer/java")),
  javascript: () => javascript("jsx"),
  javascriptreact: () => javascript("jsx"),
  json: () => keyed(import("@lezer/json"), "PropertyName"),
  jsonc: async () => (await import("@codemirror/legacy-modes/mode/javascript")).json,
  kotlin: async () => (await clike()).kotlin,
  lua: async () => (await import("@codemirror/legacy-modes/mode/lua")).lua,
  make: () => MAKE,
  markdown,
  perl: async () => (await import("@codemirror/legacy-modes/mode/perl")).perl,
  python: () => lezer(import("@lezer/python")),
  ruby: async () => (await import("@codemirror/legacy-modes/mode/ruby")).ruby,
  rust: () => lezer(import("@lezer/rust")),
  scss: async () => (await import("@codemirror/legacy-modes/mode/css")).sCSS,
  sh: async () => (await import("@codemirror/legacy-modes/mode/shell")).shell,
  sql: async () => (await import("@codemirror/legacy-modes/mode/sql")).standardSQL,
  swift: async () => (await import("@codemirror/legacy-modes/mode/swift")).swift,
  toml: async () => (await import("@codemirror/legacy-modes/mode/toml")).toml,
  typescript: () => javascript("ts"),
  typescriptreact: () => javascript("ts jsx"),
  xml: async () => (await import("@codemirror/legacy-modes/mode/xml")).xml,
  yaml: () => keyed(import("@lezer/yaml"), "Key/Literal Key/QuotedLiteral"),
};
