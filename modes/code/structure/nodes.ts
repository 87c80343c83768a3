// Which nodes of the bundled parsers' trees are strings, comments and markup.
import type { SyntaxNodeRef, Tree } from "@lezer/common";

/**
 * In markup, `tag` opens a start tag. That ends with `content`, with `script` or `style` if code
 * follows, or with `end` if nothing does. `end` also ends an element, and is empty where HTML
 * leaves the end tag out. `text` is all else that is no code.
 */
export type Kind = "string" | "comment" | "text" | "tag" | "content" | "script" | "style" | "end";

export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly kind: Kind;
}

const NAMES: Partial<Record<Kind, string>> = {
  string: "String TemplateString TemplateType RegExp JSXAttributeValue RawString CharLiteral " +
    "Char Rune StringLiteral CharacterLiteral TextBlock FormatString AttributeValue " +
    "UnquotedAttributeValue ParenthesizedContent QuotedLiteral HeredocString",
  comment: "LineComment BlockComment Comment Hashbang",
  text: "JSXText Text DoctypeDecl MismatchedCloseTag EntityReference CharacterReference",
  tag: "JSXStartTag StartTag",
  end: "JSXSelfCloseEndTag JSXCloseTag SelfClosingEndTag CloseTag",
};
const KINDS = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    names.split(" ").map((name) => [name, kind as Kind])
  ),
);

const WORDS = /\S(.*\S)?/g;
/** JSX allows no `}` in text, but the parser takes the one after a lone comment for that. */
const JSX_WORDS = /[^\s}]([^}\n]*[^\s}])?/g;

/** What the `>` of a start tag leads to. */
function afterTag({ node, to }: SyntaxNodeRef, source: string): Piece[] {
  const tag = node.parent!, bracket = { from: to - 1, to };
  if (tag.name === "SelfClosingTag") return [{ ...bracket, kind: "end" }];
  const name = tag.name === "OpenTag" && /^<(\w*)/.exec(source.slice(tag.from, tag.from + 10))?.[1];
  if (name === "script" || name === "style") return [{ ...bracket, kind: name }];
  if (name !== "pre" && name !== "textarea") return [{ ...bracket, kind: "content" }];
  const close = source.indexOf(`</${name}>`, to);
  const end = close < 0 ? source.length : close + name.length + "</>".length;
  return [{ ...bracket, kind: "end" }, { from: to, to: end, kind: "string" }];
}

/** Where an element ends that has no end tag: with the line above, if a tag starts this one. */
function impliedEnd(source: string, offset: number): Piece {
  let at = offset;
  while (source[at - 1] === " " || source[at - 1] === "\t") at--;
  at = source[at - 1] === "\n" ? at - 1 : offset;
  return { from: at, to: at, kind: "end" };
}

/** The pieces that start between two offsets. */
export function piecesOfTree(tree: Tree, source: string, start: number, end: number): Piece[] {
  // What PHP has outside its tags is printed as it is.
  const pieces: Piece[] = [], isPhp = tree.type.name === "Template";
  tree.iterate({
    from: start,
    to: end + 100,
    enter(node) {
      const { name, from, to } = node, kind = isPhp && name === "Text" ? "string" : KINDS.get(name);
      if (name === "JSXEndTag" || name === "EndTag") pieces.push(...afterTag(node, source));
      if (!kind) return true;
      // Text is taken line by line, so that a piece of it never holds the start of one.
      if (kind !== "text") pieces.push({ from, to, kind });
      else {
        const pattern = name === "JSXText" ? JSX_WORDS : WORDS;
        for (const { index, 0: words } of source.slice(from, to).matchAll(pattern)) {
          pieces.push({ from: from + index, to: from + index + words.length, kind });
        }
      }
      return false;
    },
    leave({ name, node, to }) {
      const isOpen = name === "Element" && node.firstChild?.name === "OpenTag" &&
        node.lastChild?.name !== "CloseTag";
      if (isOpen && to < source.length) pieces.push(impliedEnd(source, to));
    },
  });
  return pieces.filter(({ from }) => from >= start && from < end);
}
