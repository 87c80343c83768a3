// The bundled grammars, by file type. Each package is loaded when its colours are first shown.
import type { Parser } from "@lezer/common";
import type { LRParser } from "@lezer/lr";
import type { BlockParser } from "@lezer/markdown";
import type { Grammar, LezerGrammar } from "../filetype/mod.ts";
import { COMMENTS, DIFF, GIT_COMMIT, GIT_REBASE, MAKE } from "./small-grammars.ts";

/** The parser for a name such as `"ts"`, once it is loaded. The text is then parsed again. */
export type Nested = (name: string) => Parser | undefined;

async function lezer(loading: Promise<{ parser: Parser }> | { parser: Parser }) {
  const [{ parser }, { highlightTree }] = await Promise.all([loading, import("@lezer/highlight")]);
  return { parser, highlightTree };
}

/** Tags that e has faces for: those of keys, types, functions and annotations. */
type TagName = "attributeName" | "typeName" | "macroName" | "meta";

/** A grammar with tags for nodes that its package leaves plain. */
async function retagged(loading: Promise<{ parser: LRParser }>, nodes: Record<string, TagName>) {
  const [{ parser }, { styleTags, tags }] = await Promise.all([
    loading,
    import("@lezer/highlight"),
  ]);
  const extra = Object.entries(nodes).map(([path, tag]) => [path, tags[tag]]);
  return lezer({ parser: parser.configure({ props: [styleTags(Object.fromEntries(extra))] }) });
}

async function javascript(dialect: string): Promise<LezerGrammar & { parser: Parser }> {
  const { parser } = await import("@lezer/javascript");
  return lezer({ parser: parser.configure({ dialect }) });
}

const cpp = () =>
  retagged(import("@lezer/cpp"), { "FunctionDeclarator/FieldIdentifier": "macroName" });
const css = () => retagged(import("@lezer/css"), { PropertyName: "attributeName" });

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

/** A paragraph is parsed in one step, in a time that grows faster than its length. */
const LONGEST_PARAGRAPH = 8000;

async function markdown(nested: Nested): Promise<LezerGrammar> {
  const { parser, parseCode, GFM } = await import("@lezer/markdown");
  const codeParser = (info: string) => nested(/^[\w+#-]*/.exec(info)![0]) ?? null;
  const cutParagraphs: BlockParser = {
    name: "LongParagraph",
    endLeaf: (_context, _line, { content }) => content.length > LONGEST_PARAGRAPH,
  };
  const extensions = [GFM, parseCode({ codeParser }), { parseBlock: [cutParagraphs] }];
  return lezer({ parser: parser.configure(extensions) });
}

const clike = () => import("@codemirror/legacy-modes/mode/clike");

export const GRAMMARS: Record<string, (nested: Nested) => Grammar | Promise<Grammar>> = {
  c: cpp,
  cmake: async () => (await import("@codemirror/legacy-modes/mode/cmake")).cmake,
  cpp,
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
  java: () =>
    retagged(import("@lezer/java"), {
      "ClassDeclaration/Definition InterfaceDeclaration/Definition": "typeName",
      "MethodDeclaration/Definition": "macroName",
      "MarkerAnnotation/Identifier Annotation/Identifier": "meta",
    }),
  javascript: () => javascript("jsx"),
  javascriptreact: () => javascript("jsx"),
  json: () => retagged(import("@lezer/json"), { PropertyName: "attributeName" }),
  jsonc: async () => (await import("@codemirror/legacy-modes/mode/javascript")).json,
  kotlin: async () => (await clike()).kotlin,
  lua: async () => (await import("@codemirror/legacy-modes/mode/lua")).lua,
  make: () => MAKE,
  markdown,
  perl: async () => (await import("@codemirror/legacy-modes/mode/perl")).perl,
  python: () => retagged(import("@lezer/python"), { "Decorator/VariableName": "meta" }),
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
  yaml: () => retagged(import("@lezer/yaml"), { "Key/Literal Key/QuotedLiteral": "attributeName" }),
};
