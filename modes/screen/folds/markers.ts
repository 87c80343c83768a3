// Folds by markers in the text: finding, writing and deleting those.
import {
  type Buffer,
  countBreaks,
  type Editor,
  type LineRange,
  pos,
  type Text,
} from "../../../core/mod.ts";
import { lineEnd } from "../../text/mod.ts";
import { DEEPEST } from "./options.ts";
import type { Fold } from "./tier.ts";
import type { Tiers } from "./tree.ts";

export interface Marker {
  readonly line: number;
  readonly opens: boolean;
  /** The number after it, if there is one. */
  readonly level: number | undefined;
}

/** What is written before and after a marker, such as `/*` and its end. */
export type Comment = readonly [before: string, after: string];

/** The two texts of the option `foldmarker`. */
export function splitMarkers(option: string): [open: string, close: string] {
  const comma = option.indexOf(",");
  return [option.slice(0, comma), option.slice(comma + 1)];
}

/** Matches either marker, with its number. The first group is set for one that opens. */
export function markerPattern(option: string): RegExp {
  const [open, close] = splitMarkers(option).map(RegExp.escape);
  return new RegExp(`(?:(${open})|${close})(\\d*)`, "g");
}

/** The nearest line with no marker, from one on in a direction. It may be outside the text. */
export function unmarkedLine(text: Text, line: number, step: 1 | -1, pattern: RegExp): number {
  const isMarked = () => markersIn(text, { start: line, end: line + 1 }, pattern).length > 0;
  while (line >= 0 && text.hasLine(line) && isMarked()) line += step;
  return line;
}

export function markersIn(text: Text, { start, end }: LineRange, pattern: RegExp): Marker[] {
  const markers: Marker[] = [];
  for (const block of text.blocks(start, end)) {
    let line = block.line, counted = 0;
    for (const { 1: open, 2: digits, index } of block.text.matchAll(pattern)) {
      line += countBreaks(block.text.slice(counted, counted = index));
      const level = digits ? Math.min(Number(digits), DEEPEST) : undefined;
      if (level !== 0) markers.push({ line, opens: !!open, level });
    }
  }
  return markers;
}

/** A line's own level, how many folds start on it, and the level that it leaves for the next. */
function levelsOf(markers: readonly Marker[], before: number) {
  let own = before, next = before, starting = 0;
  for (const { opens, level } of markers) {
    if (level) [own, next] = [level, opens ? level : Math.min(level - 1, before)];
    else [own, next] = opens ? [own + 1, next + 1] : [own, next - 1];
    if (opens) starting = level ? Math.max(1, level - before) : starting + 1;
  }
  return { own: Math.min(own, DEEPEST), starting, next: Math.max(0, next) };
}

/** The folds in some lines, given the level before those, and the level that they leave. */
export function markerFolds(markers: readonly Marker[], { start, end }: LineRange, level: number) {
  const open: Fold[] = Array.from({ length: level }, () => ({ start, end }));
  const tiers: Tiers = open.map((fold) => [fold]);
  for (const [line, onLine] of Map.groupBy(markers, ({ line }) => line)) {
    const { own, starting, next } = levelsOf(onLine, level);
    while (open.length > Math.max(0, own - starting)) open.pop()!.end = line;
    while (open.length < own) {
      const fold = { start: line, end };
      (tiers[open.push(fold) - 1] ??= []).push(fold);
    }
    while (open.length > next) open.pop()!.end = line + 1;
    level = next;
  }
  return { tiers, level };
}

/** Where a buffer's type has no comments, markers go in those of C, as in Vim. */
export function commentIn(e: Editor, { options }: Buffer): Comment {
  const form = e.options.find("commentstring") && options.get("commentstring");
  const [before, after] = String(form || "/*%s*/").split("%s");
  return after === undefined ? ["", ""] : [before, after];
}

export function addMarker(buffer: Buffer, line: number, marker: string, comment: Comment): void {
  buffer.insert(lineEnd(buffer.text, line), comment.join(marker));
}

/** Deletes the first such marker on a line, and the comment around it if that holds no more. */
export function deleteMarker(buffer: Buffer, line: number, marker: string, comment: Comment): void {
  const text = buffer.line(line), [before, after] = comment;
  let from = text.indexOf(marker), to = from + marker.length;
  if (from < 0) return;
  if (/\d/.test(text[to] ?? "")) to++;
  if (text.endsWith(before, from) && text.startsWith(after, to)) {
    from -= before.length;
    to += after.length;
  }
  buffer.delete(pos(line, from), pos(line, to));
}
