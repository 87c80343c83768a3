// By sentence, paragraph and section, and between brackets.
import { type Editor, pos, type Position, type Text } from "../../../../core/mod.ts";
import {
  findBoundary,
  findSentence,
  findUnmatched,
  firstNonBlank,
  foldEdge,
  lineEnd,
  matchBracket,
  onChar,
  type Pair,
  parsePairs,
  startsWithMacro,
  Walker,
} from "../../../text/mod.ts";
import type { MotionContext, MotionSpec, Target } from "../api.ts";
import { isVirtual } from "../virtual.ts";
import { onLine } from "./lines.ts";
import { forwardTo } from "./words.ts";

type Direction = 1 | -1;

/** The nroff macros that start a paragraph or a section. */
export function paragraphMacros({ options }: MotionContext): string {
  const paragraphs = options.get("paragraphs");
  return paragraphs + " ".repeat(paragraphs.length % 2) + options.get("sections");
}

function sentence(context: MotionContext, direction: Direction): Target | undefined {
  const { text, from, count } = context;
  const found = findSentence(text, from, direction * count, paragraphMacros(context));
  return found && forwardTo(new Walker(text, found), { ...context, from: pos(0) });
}

/** The line after `count` boundaries. The edge of the text will do for the last of them. */
function boundary(
  { window, text, from, count, checkpoint }: MotionContext,
  direction: Direction,
  isBoundary: (start: string) => boolean,
): number | undefined {
  let { line } = from;
  for (let left = count; left > 0; left--) {
    const edge = foldEdge(window, pos(line), direction).line, onText = text.lineLength(line) > 0;
    const found = findBoundary(text, edge, direction, isBoundary, checkpoint, onText);
    if (found === undefined) return left > 1 ? undefined : direction > 0 ? text.lineCount - 1 : 0;
    line = found;
  }
  return line;
}

/** The start of a line; but of the last line, its end, whichever way the motion went. */
function boundaryTarget(text: Text, line: number): Target {
  if (text.hasLine(line + 1) || text.lineLength(line) === 0) {
    return { position: pos(line) };
  }
  return { position: onChar(text, lineEnd(text, line)), span: "inclusive" };
}

function paragraph(context: MotionContext, direction: Direction): Target | undefined {
  const macros = paragraphMacros(context);
  const line = boundary(context, direction, (start) => !start || startsWithMacro(start, macros));
  return line === undefined ? undefined : boundaryTarget(context.text, line);
}

function section(context: MotionContext, direction: Direction, brace: string): Target | undefined {
  const { text, options, operator } = context, macros = options.get("sections");
  // With an operator, `]]` also stops after a closing brace.
  const braces = operator && direction > 0 && brace === "{" ? ["{", "}"] : [brace];
  const isBoundary = (start: string) => braces.includes(start[0]) || startsWithMacro(start, macros);
  let line = boundary(context, direction, isBoundary);
  if (line === undefined) return undefined;
  if (!operator) return { position: firstNonBlank(text, line) };
  if (braces.length > 1 && text.lineSlice(line, 0, 1) === "}") {
    if (!text.hasLine(line + 1)) return { position: pos(line) };
    line++;
  }
  return brace === "}" ? { position: pos(line) } : boundaryTarget(text, line);
}

function unmatched(
  { text, from, count, checkpoint }: MotionContext,
  pair: Pair,
  direction: Direction,
) {
  let found: Position | undefined;
  for (let left = count; left > 0; left--) {
    const next = findUnmatched(text, found ?? from, pair, direction, { checkpoint });
    if (!next) break;
    found = next;
  }
  return found;
}

/** From one end of a C comment to the other. */
function commentEnd(text: Text, { line, col }: Position): Position | undefined {
  const around = text.lineSlice(line, Math.max(0, col - 1), col + 2).padStart(col === 0 ? 3 : 0);
  const opens = around.includes("/*");
  if (!opens && !around.includes("*/")) return undefined;
  for (let index = line; text.hasLine(index); index += opens ? 1 : -1) {
    const content = text.line(index), here = index === line;
    const found = opens
      ? content.indexOf("*/", here ? col + 1 : 0)
      : content.lastIndexOf("/*", here ? col - 2 : Infinity);
    if (found >= 0) return pos(index, opens ? found + 1 : found);
  }
}

const CONDITIONAL = /^\s*#\s*(if|el|endif)/;

/** From `#if` to `#else` to `#endif`, and from there back to `#if`. */
function conditional(text: Text, line: number): Target | undefined {
  const word = (index: number) => CONDITIONAL.exec(text.lineSlice(index, 0, 200))?.[1];
  if (!word(line)) return undefined;
  const direction = word(line) === "endif" ? -1 : 1, nests = direction > 0 ? "if" : "endif";
  for (let index = line + direction, depth = 0; text.hasLine(index); index += direction) {
    const found = word(index);
    if (found === nests) depth++;
    else if (found === "el" ? direction > 0 && depth === 0 : found && depth-- === 0) {
      return { position: firstNonBlank(text, index), span: "linewise" };
    }
  }
}

/** The command that knows a language's strings and comments. It gives `null` for no partner. */
const FIND_MATCH = "structure.find-match";

function match(e: Editor, context: MotionContext): Position | Target | undefined {
  const { text, count, counted, options, checkpoint } = context, from = onChar(text, context.from);
  if (counted) {
    const target = count <= 100 && onLine(context, Math.ceil(count * text.lineCount / 100) - 1);
    return target ? { ...target, span: "linewise" } : undefined;
  }
  const onHash = from.col <= firstNonBlank(text, from.line).col;
  const special = onHash && conditional(text, from.line) || commentEnd(text, from);
  if (special) return special;
  const inCode = e.commands.find(FIND_MATCH) && e.commands.run(FIND_MATCH, from);
  if (inCode !== undefined) return inCode as Position | null ?? undefined;
  const pairs = options.get("matchpairs"), brackets = parsePairs(pairs).flat();
  const at = new Walker(text, from);
  while (at.char && !brackets.includes(at.char)) at.next();
  return at.char
    ? matchBracket(text, at.position, pairs, { checkpoint })
    : conditional(text, from.line);
}

/** As in Vim, even one that fails makes `j` and `k` aim for the cursor's own column. */
function orStay(move: (context: MotionContext) => Target | undefined): MotionSpec["move"] {
  return (context) => move(context) ?? { position: context.from, failed: true };
}

/** The same, but with `virtualedit` the cursor also stays in its cell. */
function orStayInCell(move: (context: MotionContext) => Target | undefined): MotionSpec["move"] {
  return (context) => (isVirtual(context) ? move : orStay(move))(context);
}

const jump = (keys: string, doc: string, move: MotionSpec["move"]): MotionSpec => (
  { doc, keys, jump: true, move }
);

const bracketed = (keys: string, doc: string, move: MotionSpec["move"]): MotionSpec => (
  { ...jump(keys, doc, move), numbered: false }
);

export const structureMotions: Record<string, MotionSpec> = {
  "sentence": jump(
    ")",
    "Go to the next sentence.",
    orStayInCell((context) => sentence(context, 1)),
  ),
  "sentence-backward": jump(
    "(",
    "Go back a sentence.",
    orStayInCell((context) => sentence(context, -1)),
  ),
  "paragraph": jump(
    "}",
    "Go to the end of the paragraph.",
    orStayInCell((context) => paragraph(context, 1)),
  ),
  "paragraph-backward": jump(
    "{",
    "Go back a paragraph.",
    orStayInCell((context) => paragraph(context, -1)),
  ),
  "section": bracketed(
    "]]",
    "Go to the next section, or { in the first column.",
    orStay((context) => section(context, 1, "{")),
  ),
  "section-backward": bracketed(
    "[[",
    "Go back to a section, or { in the first column.",
    orStay((context) => section(context, -1, "{")),
  ),
  "section-end": bracketed(
    "][",
    "Go to the next section, or } in the first column.",
    orStay((context) => section(context, 1, "}")),
  ),
  "section-end-backward": bracketed(
    "[]",
    "Go back to a section, or } in the first column.",
    orStay((context) => section(context, -1, "}")),
  ),
  "open-paren": bracketed(
    "[(",
    "Go back to an unmatched (.",
    (context) => unmatched(context, ["(", ")"], -1),
  ),
  "close-paren": bracketed(
    "])",
    "Go to an unmatched ).",
    (context) => unmatched(context, ["(", ")"], 1),
  ),
  "open-brace": bracketed(
    "[{",
    "Go back to an unmatched {.",
    (context) => unmatched(context, ["{", "}"], -1),
  ),
  "close-brace": bracketed(
    "]}",
    "Go to an unmatched }.",
    (context) => unmatched(context, ["{", "}"], 1),
  ),
};

export const matchMotions = (e: Editor): Record<string, MotionSpec> => ({
  "match": {
    ...jump(
      "%",
      "Go to the matching bracket; with a count, that many percent into the text.",
      (context) => match(e, context),
    ),
    span: "inclusive",
  },
});
