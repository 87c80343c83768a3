// From the names that parsers give their tokens to faces.
import type { Style } from "../../../core/mod.ts";

/** The faces under `syntax.`, in the terminal's own palette. Themes replace these. */
export const STYLES: Record<string, Style> = {
  comment: { dim: true },
  keyword: { fg: 5 },
  string: { fg: 2 },
  escape: { fg: 6 },
  constant: { fg: 1 },
  type: { fg: 6 },
  function: { fg: 12 },
  key: { fg: 12 },
  meta: { fg: 3 },
  heading: { fg: 12, bold: true },
  strong: { bold: true },
  emphasis: { italic: true },
  strikethrough: { strike: true },
  link: { fg: 6, underline: true },
  inserted: { fg: 2 },
  deleted: { fg: 1 },
  invalid: { fg: 1, underline: true },
};

/** The Lezer tags and CodeMirror tokens that get each face, besides the one of its own name. */
const ALIASES: Record<string, string> = {
  keyword: "tagName",
  string: "monospace attributeValue string-2",
  escape: "regexp special(brace)",
  constant: "number bool null atom literal unit color labelName constant(variableName)",
  type: "typeName className namespace tag standard(variableName)",
  function: "function(variableName) function(propertyName) function(definition(variableName)) " +
    "function(definition(propertyName)) macroName def builtin",
  key: "attributeName attribute property",
  meta: "processingInstruction annotation contentSeparator",
  heading: "header",
  emphasis: "em",
  link: "url",
  invalid: "error",
};

/** The face of a token's name, if it is one that e colours. */
export const FACES: ReadonlyMap<string, string> = new Map(
  Object.keys(STYLES).flatMap((face) =>
    [face, ...ALIASES[face]?.split(" ") ?? []].map((name) => [name, `syntax.${face}`])
  ),
);
