// The bundled Lezer parsers, by file type. Each package is loaded when it is first asked for.
import type { Parser } from "@lezer/common";
import defer * as common from "@lezer/common";
import defer * as cpp from "@lezer/cpp";
import defer * as css from "@lezer/css";
import defer * as go from "@lezer/go";
import defer * as highlight from "@lezer/highlight";
import defer * as html from "@lezer/html";
import defer * as java from "@lezer/java";
import defer * as javascript from "@lezer/javascript";
import defer * as json from "@lezer/json";
import type { LRParser } from "@lezer/lr";
import defer * as markdown from "@lezer/markdown";
import defer * as php from "@lezer/php";
import defer * as python from "@lezer/python";
import defer * as rust from "@lezer/rust";
import defer * as yaml from "@lezer/yaml";

/** The parser for a name such as `"ts"`, if there is one yet. */
export type Nested = (name: string) => Parser | undefined;

/** Tags that e has faces for: those of keys, types, functions and annotations. */
type TagName = "attributeName" | "typeName" | "macroName" | "meta";

/** A parser with tags for nodes that its package leaves plain. */
function retagged({ parser }: { parser: LRParser }, nodes: Record<string, TagName>): Parser {
  const extra = Object.entries(nodes).map(([path, tag]) => [path, highlight.tags[tag]]);
  return parser.configure({ props: [highlight.styleTags(Object.fromEntries(extra))] });
}

function htmlParser(): Parser {
  const isScript = ({ type = "" }: Record<string, string>) =>
    /^$|script|module|json|importmap|babel/i.test(type);
  const wrap = html.configureNesting([
    { tag: "script", attrs: isScript, parser: parserFor("typescript")! },
    { tag: "style", parser: parserFor("css")! },
  ]);
  return html.parser.configure({ wrap });
}

/** What is outside `<?php ?>` is one HTML document. */
function phpParser(): Parser {
  const around = {
    parser: parserFor("html")!,
    overlay: ({ name }: { name: string }) => name === "Text",
  };
  return php.parser.configure({
    wrap: common.parseMixed(({ type }) => type.isTop ? around : null),
  });
}

/** A paragraph is parsed in one step, in a time that grows faster than its length. */
const LONGEST_PARAGRAPH = 8000;

export function markdownParser(nested: Nested): Parser {
  const codeParser = (info: string) => nested(/^[\w+#-]*/.exec(info)![0]) ?? null;
  const cutParagraphs: markdown.BlockParser = {
    name: "LongParagraph",
    endLeaf: (_context, _line, { content }) => content.length > LONGEST_PARAGRAPH,
  };
  const { parser, GFM, parseCode } = markdown;
  return parser.configure([GFM, parseCode({ codeParser }), { parseBlock: [cutParagraphs] }]);
}

const PARSERS: Record<string, () => Parser> = {
  c: () => parserFor("cpp")!,
  cpp: () => retagged(cpp, { "FunctionDeclarator/FieldIdentifier": "macroName" }),
  css: () => retagged(css, { PropertyName: "attributeName" }),
  go: () => go.parser,
  html: htmlParser,
  java: () =>
    retagged(java, {
      "ClassDeclaration/Definition InterfaceDeclaration/Definition": "typeName",
      "MethodDeclaration/Definition": "macroName",
      "MarkerAnnotation/Identifier Annotation/Identifier": "meta",
    }),
  javascript: () => javascript.parser.configure({ dialect: "jsx" }),
  javascriptreact: () => parserFor("javascript")!,
  json: () => retagged(json, { PropertyName: "attributeName" }),
  markdown: () => markdownParser(() => undefined),
  php: phpParser,
  python: () => retagged(python, { "Decorator/VariableName": "meta" }),
  rust: () => rust.parser,
  typescript: () => javascript.parser.configure({ dialect: "ts" }),
  typescriptreact: () => javascript.parser.configure({ dialect: "ts jsx" }),
  yaml: () => retagged(yaml, { "Key/Literal Key/QuotedLiteral": "attributeName" }),
};

/** The file types that have a parser. */
export const PARSED: readonly string[] = Object.keys(PARSERS);

const made = new Map<string, Parser>();

/** It is always the same one, so that the colours and the tree can share what they have parsed. */
export function parserFor(filetype: string): Parser | undefined {
  if (!made.has(filetype) && PARSED.includes(filetype)) made.set(filetype, PARSERS[filetype]());
  return made.get(filetype);
}
