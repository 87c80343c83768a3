// `:substitute`, and the ways to repeat it.
import { Failure, pos, type Task } from "../../../../core/mod.ts";
import { requireModifiable } from "../../../common/mod.ts";
import { joinLines, sameByte } from "../../../text/mod.ts";
import { compileReplacement, expandTilde } from "../../../text/patterns/mod.ts";
import type { Pattern } from "../../search/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { counted, type Family, type Interpreter } from "../interpreter.ts";
import { goToChar, goToLine, type Lines, markChanged, markEdited, printLines } from "../lines.ts";
import { countMatches, inBlocks, type Job, oneByOne, type Outcome } from "../substitute/apply.ts";
import { Confirmation } from "../substitute/confirm.ts";
import { type Flags, meaningOf, readSubstitution, type Written } from "../substitute/syntax.ts";
import defer * as expressions from "../vimscript/replacement.ts";

declare module "../../../../core/mod.ts" {
  interface OptionTypes {
    /** `:substitute` replaces every match in a line, and its flag `g` turns that off. */
    gdefault: boolean;
  }
}

interface Request extends Job, Flags {
  /** The replacement as it is written, with `~` put in. */
  readonly text: string;
  /** It is an expression that may ask where each match is. */
  readonly needsPlace?: boolean;
}

export function substituteCommands(ex: Interpreter): Family {
  const { e } = ex;
  /** The last replacement as it was typed, and the last flags. */
  let lastReplacement: string | undefined, lastFlags = "";
  e.options.define("gdefault", {
    doc: ":substitute replaces every match in a line, and its flag g turns that off.",
    default: false,
    short: "gd",
  });

  e.options.define("inccommand", {
    doc: "With incsearch, nosplit shows what :substitute would do while you type it, and split " +
      "also lists the first lines that would change. Empty, it shows only the matches.",
    default: "nosplit",
    short: "icm",
    values: ["", "nosplit", "split"],
  });

  function patternOf(written: Written, isTilde: boolean, ignoreCase?: boolean): Pattern {
    const repeats = written.pattern === undefined && !isTilde && !written.flags.includes("r");
    const kind = repeats ? "substitute" : written.reuse;
    const source = kind ? e.search.recall(kind).source : written.pattern ?? "";
    if (written.pattern) ex.rememberPattern(written.pattern);
    return e.search.use(source, ["substitute"], { ignoreCase });
  }

  /** Works out what a command asks for, from what it says and from the last one. */
  function requestOf(call: ExCall, written: Written, isTilde: boolean): Request {
    if (written.pattern !== undefined) lastReplacement = written.replacement ?? "";
    if (lastReplacement === undefined) throw new Failure("There is no previous substitution");
    lastFlags = written.flags.replace("&", lastFlags);
    const flags = meaningOf(lastFlags, e.options.get("gdefault")), magic = e.options.get("magic");
    const pattern = patternOf(written, isTilde, flags.ignoreCase);
    const isExpression = lastReplacement.startsWith("\\=");
    const text = isExpression
      ? lastReplacement
      : expandTilde(lastReplacement, e.search.replacement, magic);
    const replacing = isExpression
      ? expressions.expressionReplacement(ex, text.slice(2))
      : { replacement: compileReplacement(text, magic) };
    if (!isExpression) e.search.replacement = text;
    const range = written.count ? counted(e, call.range, written.count) : call.range;
    return {
      ...flags,
      pattern,
      ...replacing,
      range,
      text,
      splits: isExpression || /\\r|\r/.test(text),
      onMatch: () => ex.noteJump(),
    };
  }

  /** Vim takes `:s/\n//` for a join, which leaves the cursor where the last two lines met. */
  function joinAll({ start, end }: Lines): void {
    const { buffer } = e, last = buffer.text.hasLine(end) ? end + 1 : end;
    e.cursor = sameByte(buffer.text, e.cursor, start);
    if (last - start < 2) return;
    goToChar(e, joinLines(buffer, start, last, { spaces: false }));
    ex.tally({ count: last - start - 1, lines: 1, noun: "substitution" });
  }

  function* replace(request: Request, confirmation?: Confirmation): Task<Outcome> {
    const { pattern, range, splits } = request;
    if (confirmation) {
      return yield* oneByOne(e, request, { decide: (at) => confirmation.decide(at) });
    }
    if (request.needsPlace) {
      return yield* oneByOne(e, request, {
        *decide({ from }) {
          e.cursor = from;
          return "yes";
        },
      });
    }
    // Under `:global`, one change to many lines would hide which are left to visit.
    if (!pattern.isLocal || ex.global && splits && range.end - range.start > 1) {
      return yield* oneByOne(e, request, { merge: !ex.global });
    }
    return inBlocks(e.buffer, request);
  }

  /** Makes the replacements, and says whether anything matched. */
  function* substitute(request: Request, toLineEnd: boolean): Task<boolean> {
    const { buffer } = e, { pattern, range, print } = request;
    requireModifiable(buffer);
    const confirmation = request.confirm ? new Confirmation(e, pattern, request.text) : undefined;
    const { matched, count, lines, first, last, added } = yield* replace(request, confirmation);
    if (count === 0) return matched;
    markChanged(e, { start: range.start, end: range.end + added });
    markEdited(e, first);
    if (!confirmation?.isAsking) {
      if (ex.global) e.cursor = pos(last);
      else if (toLineEnd) goToChar(e, pos(last, Infinity));
      else goToLine(e, last);
    }
    ex.tally({ count, lines, noun: "substitution" });
    if (print) printLines(e, { start: last, end: last + 1 }, print);
    return true;
  }

  /** With the flag `n` an expression is still evaluated, as a way to collect the matches. */
  function evaluateOnly({ pattern, replacement, range, all }: Request): void {
    const { cursor, buffer: { text } } = e;
    for (const line of pattern.lines(text, range.start, range.end)) {
      for (const { from, groups } of pattern.inLine(text, line)) {
        e.cursor = from;
        if (typeof replacement !== "string") replacement(groups);
        if (!all) break;
      }
    }
    e.cursor = cursor;
  }

  function* count(request: Request): Task<boolean> {
    const found = yield* countMatches(e, request);
    if (found.count === 0) return false;
    ex.noteJump();
    if (request.text.startsWith("\\=")) evaluateOnly(request);
    if (!ex.global) goToLine(e, e.cursor.line);
    ex.tally({ ...found, noun: "match" });
    return true;
  }

  function* run(call: ExCall, name: string): Task {
    const written = readSubstitution(call.argument, name === "s");
    const request = requestOf(call, written, name === "~"), { pattern } = request;
    if (written.pattern === "\\n" && !written.replacement && /^g?$/.test(written.flags)) {
      return joinAll(request.range);
    }
    const toLineEnd = written.pattern === undefined && e.window.goal === Infinity;
    const matched = yield* request.countOnly ? count(request) : substitute(request, toLineEnd);
    if (!matched && !request.quiet && !ex.global) {
      throw new Failure(`Pattern not found: ${pattern.source}`);
    }
    const isPlain = pattern.isLocal && !request.splits && !written.count &&
      !/[cnp#l]/.test(lastFlags);
    if (ex.global && matched && isPlain) ex.global.job = request;
  }

  const command = (name: string, doc: string): ExSpec => ({
    doc,
    range: "current",
    argument: (rest) => readSubstitution(rest, name === "s").length,
    run: (call) => run(call, name),
  });

  return {
    "s[ubstitute]": command(
      "s",
      "Replace what a pattern matches: s/pattern/replacement/flags. The flags are g (all in a " +
        "line), c (confirm), i and I (case), n (only count), e (no error), & (the last flags), " +
        "and p, l and # (print).",
    ),
    "&": command("&", "Repeat the last :substitute, without its flags; :&& keeps them."),
    "~": command("~", "Repeat the last :substitute with the last pattern that was searched for."),
  };
}
