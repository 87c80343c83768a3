// The lines that filling must leave as they are: Markdown's code, tables and headings, in its own
// files and in comments.
import type { Text } from "../../core/mod.ts";
import { leaderOf } from "./comments.ts";
import { indentWidth } from "./indent.ts";
import type { Leader } from "./leaders.ts";

/** How many lines around a range are read, for the tables and lists that reach into it. */
const CONTEXT = 200;

const FENCE = /^\s*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,}(?!.*~)|\$\$\s*$)/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[-|:\s]+$/;
const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)])\s+/;

const anyOf = (...patterns: RegExp[]) =>
  RegExp(`^\\s*(?:${patterns.map(({ source }) => source).join("|")})`);

/** A table's row, a heading, a rule, a link's definition, an alert, a container. */
const ON_ITS_OWN = anyOf(
  /([^\w\s])(?: ?\1){2,}\s*$/,
  /\|.*\|\s*$/,
  /#{1,6}(?:\s|$)/,
  /\[[^^\]]+\]:\s/,
  /\[!\w+\]\s*$/,
  /:::/,
);
/** The same for a tag, an underline, or a row that is not closed. */
const IN_MARKDOWN = anyOf(/<\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>\s*$/, /[-=]+\s*$/, /\|/);
const IN_COMMIT = /^(?:#|(?:[A-Z]\w*(?:-\w+)+|Fixes|Closes|Refs|Link|Cc|Bug): )/;
const IN_TEX = /^\s*\\(?:begin|end|label|chapter|(?:sub)*section|[[\]])/;

const OWN_LINES: Record<string, RegExp | undefined> = {
  markdown: IN_MARKDOWN,
  mdx: IN_MARKDOWN,
  gitcommit: IN_COMMIT,
  tex: IN_TEX,
};

/** The fence that is open after a line, given the one that was open before it. */
function fenceAfter(open: string | undefined, body: string): string | undefined {
  if (!open) return FENCE.exec(body)?.[1].trim();
  const line = body.trim();
  return line.startsWith(open) && !line.replaceAll(open[0], "") ? undefined : open;
}

/** The fence that is open above a line of a Markdown file. */
function fenceAbove(text: Text, line: number): string | undefined {
  let open: string | undefined;
  for (const block of text.blocks(0, line)) {
    for (const [, body] of block.text.matchAll(/^[> \t]*([-*+\d.) ]{0,12}[`~$]{2}.*)/gm)) {
      open = fenceAfter(open, body);
    }
  }
  return open;
}

function fenced(bodies: readonly string[], open?: string): boolean[] {
  return bodies.map((body) => {
    const wasOpen = !!open;
    open = fenceAfter(open, body);
    return wasOpen || !!open;
  });
}

/** Whether a line of a Markdown file is fenced, for the lines from `start` up to `end`. */
export function fencedLines(text: Text, start: number, end: number): boolean[] {
  const bodies = text.lines(start, end).map((line) => line.replace(/^[> \t]*/, ""));
  return fenced(bodies, fenceAbove(text, start));
}

/** The rows around each line of dashes and bars. */
function tabular(bodies: readonly string[]): boolean[] {
  let inTable = false;
  return bodies.map((body, index) =>
    inTable = body.includes("|") && (inTable || TABLE_RULE.test(bodies[index + 1] ?? ""))
  );
}

/** Code that is marked by an indent, after an empty line, of 4 more than its list item has. */
function indented(bodies: readonly string[]): boolean[] {
  let margin = 0, mayStart = false;
  return bodies.map((body) => {
    if (body.trim() === "") return mayStart = true;
    const width = indentWidth(body, 4), item = LIST_ITEM.exec(body);
    if (mayStart && width >= margin + 4) return true;
    if (item) margin = item[0].length;
    else if (mayStart) margin = Math.min(margin, width);
    return mayStart = false;
  });
}

/** How many lines at the top are a page's settings, between two lines of dashes. */
function frontMatter(text: Text): number {
  const lines = text.lines(0, CONTEXT);
  return /^(---|\+\+\+)$/.test(lines[0]) ? lines.indexOf(lines[0], 1) + 1 : 0;
}

/** Whether a line is not to be filled, for the lines from `start` up to `end`. */
export function keptLines(
  text: Text,
  { start, end }: { start: number; end: number },
  filetype: string,
  leaders: readonly Leader[],
): boolean[] {
  const isMarkdown = OWN_LINES[filetype] === IN_MARKDOWN;
  const isDocument = isMarkdown || filetype === "gitcommit";
  const first = Math.max(0, start - CONTEXT), lines = text.lines(first, end + 1);
  const heads = lines.map((line) => leaderOf(line, leaders).trimEnd());
  const bodies = lines.map((line, i) =>
    heads[i] ? line.slice(heads[i].length).replace(/^ /, "") : line
  );
  const kept: boolean[] = [];
  // In code, each comment is a document of its own.
  for (let from = 0, to = 1; from < lines.length; to++) {
    if (to < lines.length && (isDocument || !heads[to] === !heads[from])) continue;
    const part = bodies.slice(from, to), isText = isDocument || heads[from] !== "";
    const blocks = [
      fenced(part, isDocument ? fenceAbove(text, first) : undefined),
      tabular(part),
      isText ? indented(part) : [],
    ];
    part.forEach((body, i) =>
      kept.push(
        blocks.some((block) => block[i]) || ON_ITS_OWN.test(body) ||
          !!OWN_LINES[filetype]?.test(body),
      )
    );
    from = to;
  }
  if (isMarkdown) kept.fill(true, 0, Math.max(0, frontMatter(text) - first));
  const diff = filetype === "gitcommit" ? lines.findIndex((line) => /^diff --git /.test(line)) : -1;
  if (diff >= 0) kept.fill(true, diff);
  return kept.slice(start - first, end - first);
}
