// Shows what `:s` would do while it is being typed. It only draws: the buffer is never touched.
import { type Dispose, type Editor, pos, unlessFailure } from "../../../../core/mod.ts";
import { compileReplacement, expandTilde } from "../../../text/patterns/mod.ts";
import { lineOf } from "../address.ts";
import { defaultRange, type Interpreter } from "../interpreter.ts";
import type { Lines } from "../lines.ts";
import type { Parsed } from "../parse.ts";
import { Reader } from "../reader.ts";
import { drawPreview, LARGEST_SEARCHED, listOfChanges, type Preview } from "./draw-preview.ts";
import { meaningOf, readPattern, readSubstitution } from "./syntax.ts";

declare module "../../../../core/mod.ts" {
  interface OptionTypes {
    /** How the result of `:substitute` shows while it is typed. */
    inccommand: "" | "nosplit" | "split";
  }
}

/** The range, unless working it out would move the cursor or change the last search. */
function rangeOf(e: Editor, { addresses, command }: Parsed): Lines | undefined {
  if (
    addresses.some(({ steps }) => steps.some(({ kind }) => kind === "search" || kind === "again"))
  ) {
    return undefined;
  }
  const isHuge = e.buffer.text.size > LARGEST_SEARCHED;
  if (addresses.length === 0) {
    return command!.range === "all" ? { start: 0, end: Infinity } : defaultRange(e, command!);
  }
  let current = e.cursor.line + 1;
  const lines = addresses.map((address) => {
    const line = isHuge && address.steps[0]?.kind === "last"
      ? Infinity
      : lineOf(e, address, current);
    if (address.moves) current = line;
    return line;
  }).slice(-2);
  return { start: Math.max(0, Math.min(...lines) - 1), end: Math.max(...lines) };
}

function previewOf(ex: Interpreter, line: string): Preview | undefined {
  const { e } = ex, parsed = ex.parse(line), name = parsed.command?.full;
  if (name !== "substitute" && name !== "global" && name !== "vglobal") return undefined;
  const range = rangeOf(e, parsed);
  if (!range || parsed.argument.length < 2) return undefined;
  if (name !== "substitute") {
    return {
      pattern: e.search.compile(readPattern(new Reader(parsed.argument)).pattern),
      range,
      all: true,
    };
  }
  const written = readSubstitution(parsed.argument, true), magic = e.options.get("magic");
  if (written.pattern === undefined || written.reuse) return undefined;
  const { all, ignoreCase, countOnly } = meaningOf(written.flags, e.options.get("gdefault"));
  const replacement =
    written.replacement === undefined || countOnly || !e.options.get("inccommand") ||
      // An expression may do more than give a value, so it is not run until Return.
      written.replacement.startsWith("\\=")
      ? undefined
      : compileReplacement(expandTilde(written.replacement, e.search.replacement, magic), magic);
  return { pattern: e.search.compile(written.pattern, { ignoreCase }), range, all, replacement };
}

/** Shows what a command line would match and replace, until the result is called. */
export function showPreview(ex: Interpreter, line: string): Dispose | undefined {
  const { e } = ex;
  if (!e.has("search") || e.keys.typedAhead || !e.options.get("incsearch")) return undefined;
  const preview = unlessFailure(() => previewOf(ex, line));
  if (!preview || preview.pattern.reach > 0 && e.buffer.text.size > LARGEST_SEARCHED) {
    return undefined;
  }
  const { window, buffer: { text } } = e, { cursor, top, left, goal } = window;
  const { pattern, range } = preview;
  if (text.size <= LARGEST_SEARCHED && pattern.isLocal) {
    const bottom = Math.min(range.end, window.rows().at(-1)!.line + 1);
    const next = (from: number, to: number) =>
      unlessFailure(() => pattern.next(text, pos(from), to));
    const match = !next(Math.max(range.start, top.line), bottom) && next(range.start, range.end);
    if (match) window.cursor = match.from;
  }
  const hideMatches = e.search.show(preview.replacement === undefined ? pattern : undefined);
  const hideLines = preview.replacement === undefined
    ? undefined
    : e.screen.addOverlay({ order: -10, draw: (screen) => drawPreview(e, screen, preview) });
  const hideList = preview.replacement !== undefined && e.options.get("inccommand") === "split"
    ? e.screen.addOverlay({ order: 90, draw: listOfChanges(e, preview) })
    : undefined;
  return () => {
    hideMatches();
    hideLines?.();
    hideList?.();
    Object.assign(window, { cursor, top, left, goal });
  };
}
