// Markdown as lines with faces, for a float. Its markup is left out, and its code is coloured.
import { GFM, parser } from "@lezer/markdown";
import type { SyntaxNode } from "@lezer/common";
import type { Buffer, Editor, Span, StyledPart, StyledText } from "../../../core/mod.ts";
import type {} from "../syntax/mod.ts";
import type { MarkedString, MarkupContent } from "./protocol/types.ts";

/** What a server gives as documentation. */
export type Prose = MarkupContent | MarkedString | MarkedString[];

interface Code {
  readonly language: string;
  readonly lines: string[];
}

type Block = Code | { readonly parts: StyledPart[] };

const LONGEST = 20_000;
const markdown = parser.configure(GFM);

const FACES: Record<string, string | undefined> = {
  Emphasis: "syntax.emphasis",
  StrongEmphasis: "syntax.strong",
  Strikethrough: "syntax.strikethrough",
  InlineCode: "syntax.string",
  Link: "syntax.link",
  Autolink: "syntax.link",
};
const MARKUP = /^(Emphasis|Code|Link|Header|Quote|Strikethrough)Mark$|^(LinkTitle|Comment)$/;
const ENTITIES: Record<string, string | undefined> = {
  "&nbsp;": " ",
  "&emsp;": "  ",
  "&lt;": "<",
  "&gt;": ">",
  "&amp;": "&",
  "&quot;": '"',
};

function* children(node: SyntaxNode): Generator<SyntaxNode> {
  for (let child = node.firstChild; child; child = child.nextSibling) yield child;
}

const isInParagraph = (node: SyntaxNode | null): boolean =>
  !!node && (node.name === "Paragraph" || isInParagraph(node.parent));

function* inline(source: string, node: SyntaxNode, outer?: string): Generator<StyledPart> {
  const { name, parent } = node, whole = source.slice(node.from, node.to);
  if (MARKUP.test(name) || name === "URL" && /^(Link|Image)$/.test(parent!.name)) return;
  // Brackets that lead nowhere are text, as in `list[int]`.
  if (name === "Link" && !node.getChild("URL")) return yield { text: whole, face: outer };
  if (name === "Escape") return yield { text: whole.slice(1), face: outer };
  if (name === "Entity") return yield { text: ENTITIES[whole] ?? whole, face: outer };
  if (name === "HardBreak") return yield { text: "\n" };
  const face = name.includes("Heading") ? "syntax.heading" : FACES[name] ?? outer;
  // The float wraps a paragraph for its own width.
  const read = (from: number, to: number) =>
    isInParagraph(node) ? source.slice(from, to).replace(/\n[ \t]*/g, " ") : source.slice(from, to);
  let at = node.from;
  for (const child of children(node)) {
    yield { text: read(at, child.from), face };
    yield* inline(source, child, face);
    at = child.to + (child.name === "HeaderMark" && source[child.to] === " " ? 1 : 0);
  }
  yield { text: read(at, node.to), face };
}

function* blocksOf(source: string): Generator<Block> {
  let at = 0;
  for (const node of children(markdown.parse(source).topNode)) {
    const read = ({ from, to }: SyntaxNode) => source.slice(from, to);
    const isCode = node.name === "FencedCode" || node.name === "CodeBlock";
    if (at > 0 && /\n\s*\n/.test(source.slice(at, node.from))) yield { parts: [] };
    at = node.to;
    if (isCode) {
      const language = node.getChildren("CodeInfo").map(read).join("");
      yield { language, lines: node.getChildren("CodeText").map(read).join("").split("\n") };
    } else yield { parts: node.name === "HorizontalRule" ? [] : [...inline(source, node)] };
  }
}

function blocksIn(prose: Prose): Block[] {
  if (Array.isArray(prose)) return prose.flatMap((each) => [...blocksIn(each), { parts: [] }]);
  const text = String(typeof prose === "string" ? prose : prose?.value ?? "")
    .slice(0, LONGEST).replace(/\r\n?/g, "\n");
  if (typeof prose === "string" || !prose) return [...blocksOf(text)];
  if ("language" in prose) return [{ language: String(prose.language), lines: text.split("\n") }];
  return prose.kind === "markdown" ? [...blocksOf(text)] : [{ parts: [{ text }] }];
}

function linesOf(parts: readonly StyledPart[]): StyledPart[][] {
  const lines: StyledPart[][] = [[]];
  for (const { text, face } of parts) {
    text.replaceAll("\t", "    ").split("\n").forEach((piece, index) => {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)!.push({ text: piece, face });
    });
  }
  return lines;
}

function coloured(line: string, spans: readonly Span[]): StyledPart[] {
  const parts = spans.flatMap(({ from, to, face }, i) => [
    { text: line.slice(spans[i - 1]?.to ?? 0, from) },
    { text: line.slice(from, to), face },
  ]);
  return linesOf([...parts, { text: line.slice(spans.at(-1)?.to ?? 0) }])[0];
}

/** Leaves out empty lines at the ends, and all but one of each run. */
function tidied(lines: StyledPart[][]): StyledText[] {
  const last = lines.findLastIndex((line) => line[0]);
  return lines.filter((line, i) => line[0] || i < last && lines[i - 1]?.[0]);
}

export class Markdown {
  /** Code is coloured in this, one block at a time. */
  #scratch: Buffer | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly e: Editor) {
    e.onUnload(() => this.#scratch && e.buffers.close(this.#scratch));
  }

  /** `filetype` is for code that names no language that e knows. */
  render(prose: readonly Prose[], filetype: string): Promise<StyledText[]> {
    const blocks = prose.flatMap((each) => [...blocksIn(each), { parts: [] }]);
    const rendered = this.#turn.then(async () => {
      const lines: StyledPart[][] = [];
      for (const block of blocks) {
        lines.push(
          ..."parts" in block ? linesOf(block.parts) : await this.#colour(block, filetype),
        );
      }
      return tidied(lines);
    });
    this.#turn = rendered.catch(() => {});
    return rendered;
  }

  async #colour({ language, lines }: Code, fallback: string): Promise<StyledPart[][]> {
    const { e } = this;
    if (e.launch.batch || !e.has("syntax") || !e.has("languages")) {
      return lines.map((line) => coloured(line, []));
    }
    const named = e.languages.find(language) ? language : e.languages.detect(`code.${language}`);
    if (!e.buffers.list().includes(this.#scratch!)) {
      this.#scratch = e.buffers.create({ name: "[Documentation]", scratch: true });
    }
    const buffer = this.#scratch!, result: StyledPart[][] = [];
    buffer.setText(lines.join("\n"));
    buffer.options.set("filetype", /^(plain)?te?xt$/.test(language) ? "" : named ?? fallback);
    for (const [index, line] of lines.entries()) {
      result.push(coloured(line, await e.syntax.finalSpans(buffer, index)));
    }
    return result;
  }
}
