// How far a line should be indented, going by the lines above it.
import type { IndentRules } from "../filetype/mod.ts";
import type { Code } from "./code.ts";

export interface Context {
  readonly code: Code;
  readonly rules: IndentRules;
  /** The columns in one level. */
  readonly unit: number;
}

const DIRECTIVE = /^#(if|ifn?def|else|elif|endif|define|undef|include|pragma|error)\b/;
/** How a line starts that goes on with the one before. */
export const CHAINED = /^\s*(\??\.[\w$#]|[?:] (?!"")|&&|\|\||\| )/;
/** In YAML, what follows a dash is as deep as the dash is wide. */
const DASHES = /^\s*((?:- )*)/;
/** An item of a YAML list that is a mapping, and so may have more keys below. */
const KEYED_ITEM = /^\s*(- )+[\w"./-]+: /;

function previousCode({ code }: Context, line: number): number | undefined {
  return code.above(line, (at) => code.line(at) !== "" && !DIRECTIVE.test(code.raw(at)));
}

const isInBrackets = ({ code }: Context, line: number) => /[([{]$/.test(code.unpaired(line));

/** Whether a line goes on with the statement of the one before, outside any new bracket. */
function hangs(context: Context, line: number): boolean {
  const { code, rules } = context, previous = previousCode(context, line);
  if (previous === line - 1 && /(?<!\\)\\$/.test(code.line(previous))) {
    return !isInBrackets(context, previous) && !rules.opens?.test(code.line(previous));
  }
  if (!rules.continues || previous === undefined || /^\s*\{/.test(code.raw(line))) return false;
  if (isInBrackets(context, previous) || /[,;]$/.test(code.line(previous))) return false;
  return rules.continues.test(code.line(previous)) || CHAINED.test(code.line(line));
}

function statementStart(context: Context, line: number): number {
  let start = context.code.start(line);
  while (hangs(context, start) && line - start < 100) {
    start = context.code.start(previousCode(context, start)!);
  }
  return start;
}

/** The line that a block lines up with: the first of a condition that takes several. */
function blockStart(context: Context, line: number): number {
  const { code } = context, start = code.start(line), previous = previousCode(context, start);
  const isBlock = !isInBrackets(context, line) ||
    code.unpaired(line) === "{" && !/=> \{$/.test(code.line(line));
  const endsCondition = previous !== undefined && /(&&|\||\\)$/.test(code.line(previous));
  return isBlock && endsCondition ? statementStart(context, start) : start;
}

/** The `case` of the shell's `esac`, since the last branch needs no `;;` to step back. */
function caseOf({ code }: Context, line: number): number | undefined {
  let depth = 1;
  return code.above(line, (at) => {
    const content = code.line(at);
    depth += Number(/\besac\b/.test(content)) - Number(/\bcase\b.*\bin\b/.test(content));
    return depth === 0;
  });
}

/** The width of an ordinary line after this one. */
function widthAfter(context: Context, line: number): number {
  const { code, rules, unit } = context, content = code.line(line);
  const aligned = rules.aligns ? code.columnInBracket(line) : undefined;
  if (aligned !== undefined) return aligned;
  const dashes = DASHES.exec(content)![1].length;
  if (isInBrackets(context, line) || rules.opens?.test(content)) {
    return code.width(blockStart(context, line)) + dashes + unit;
  }
  if (rules.significant && KEYED_ITEM.test(content)) return code.width(line) + dashes;
  const start = statementStart(context, line);
  return code.width(start) - (rules.ends?.test(code.line(start)) ? unit : 0);
}

/** The width of the label before this one, or of the first line in their braces. */
function labelWidth({ code, rules, unit }: Context, line: number): number | undefined {
  const block = code.opener(line, "}");
  if (block === undefined) return undefined;
  const first = code.text.lines(block + 1, line).findIndex((each) => rules.labels!.test(each));
  return first < 0 ? code.width(code.start(block)) + unit : code.width(block + 1 + first);
}

/** A dash among the keys of a list's item starts the next item. This is that list's width. */
export function listWidth(context: Context, line: number): number | undefined {
  const { code, rules } = context, width = code.width(line);
  const previous = previousCode(context, line);
  if (previous === undefined || rules.opens?.test(code.line(previous))) return undefined;
  const item = code.above(line, (at) => {
    const content = code.line(at);
    return content !== "" && code.width(at) < width + DASHES.exec(content)![1].length;
  });
  const isInItem = item !== undefined && KEYED_ITEM.test(code.line(item)) &&
    code.width(item) + "- ".length === width;
  return isInItem ? code.width(item) : undefined;
}

export function wantedWidth(context: Context, line: number): number {
  const { code, rules, unit } = context, content = code.line(line);
  const previous = previousCode(context, line);
  if (previous === undefined || DIRECTIVE.test(code.raw(line).trimStart())) return 0;

  const closer = /^\s*([)\]}])/.exec(content)?.[1];
  const isEsac = /^\s*esac\b/.test(content);
  const opener = closer ? code.opener(line, closer) : isEsac ? caseOf(context, line) : undefined;
  if (opener !== undefined) return code.width(blockStart(context, opener));
  const label = rules.labels?.test(content) ? labelWidth(context, line) : undefined;
  if (label !== undefined) return label;
  if (hangs(context, line)) return code.width(statementStart(context, previous)) + unit;

  const width = widthAfter(context, previous);
  // After Python's `return` the block has ended already, and `else` does not end another.
  const hasEnded = rules.significant && rules.ends?.test(code.line(code.start(previous)));
  const isClosing = closer || rules.closes?.test(content) && !hasEnded;
  return Math.max(0, isClosing ? width - unit : width);
}
