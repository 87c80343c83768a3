// `:substitute`, and the ways to repeat it.
import { Failure, pos, previousChar, type Range, type Task } from "../../../core/mod.ts";
import { compileReplacement, expandTilde, type Pattern } from "../../search/mod.ts";
import { joinLines } from "../../vi/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { counted, type Family, type Interpreter } from "../interpreter.ts";
import { goToLine, type Lines, markChanged, printLines } from "../lines.ts";
import { inBlocks, type Job, oneByOne, type Verdict } from "../substitute/apply.ts";
import { meaningOf, readSubstitution, type Written } from "../substitute/syntax.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** `:substitute` replaces every match in a line, and its flag `g` turns that off. */
    gdefault: boolean;
  }
}

const VERDICTS: Record<string, Verdict> = { y: "yes", a: "yes", n: "no", l: "last", q: "quit" };

export function substituteCommands(ex: Interpreter): Family {
  const { e } = ex;
  /** The last replacement as it was typed, and the last flags. */
  let lastReplacement: string | undefined, lastFlags = "";
  e.options.define("gdefault", {
    doc: ":substitute replaces every match in a line, and its flag g turns that off.",
    default: false,
    short: "gd",
  });

  function patternOf(written: Written, isTilde: boolean, ignoreCase?: boolean): Pattern {
    const repeats = written.pattern === undefined && !isTilde && !written.flags.includes("r");
    const kind = repeats ? "substitute" : written.reuse;
    const source = kind ? e.search.recall(kind).source : written.pattern ?? "";
    if (written.pattern) ex.rememberPattern(written.pattern);
    return e.search.use(source, ["substitute"], { ignoreCase });
  }

  /** Asks about each match, until the answer is "all". */
  function asking({ pattern }: Job, replacement: string, state: { asks: boolean }) {
    return function* (place: Range): Task<Verdict> {
      if (!state.asks) return "yes";
      const hide = e.search.show(pattern, place);
      try {
        e.cursor = place.from;
        while (true) {
          const question = `replace with ${replacement} (y/n/a/q/l/^E/^Y)?`;
          const key = (yield* e.prompt.choose(question, "ynaql<C-e><C-y>")) ?? "q";
          if (key === "a") state.asks = false;
          if (VERDICTS[key] === "yes" || key === "l") e.cursor = pos(place.from.line);
          if (key in VERDICTS) return VERDICTS[key];
          e.window.scroll(key === "<C-e>" ? 1 : -1);
        }
      } finally {
        hide();
      }
    };
  }

  function* count(job: Job): Task<[matches: number, lines: number]> {
    let matches = 0, lines = 0, last = -1;
    if (job.pattern.isLocal) {
      for (const block of e.buffer.text.blocks(job.range.start, job.range.end)) {
        e.checkpoint();
        const found = job.pattern.replace(block.text, "", job.all);
        matches += found.count;
        lines += found.lines;
      }
      return [matches, lines];
    }
    yield* oneByOne(e, job, {
      *decide({ from }) {
        matches++;
        if (from.line !== last) lines++;
        last = from.line;
        return "no";
      },
    });
    return [matches, lines];
  }

  /** Vim takes `:s/\n//` for a join, which leaves the cursor where the last two lines met. */
  function joinAll({ start, end }: Lines): void {
    const { buffer } = e, last = buffer.text.hasLine(end) ? end + 1 : end;
    e.cursor = pos(start, e.cursor.col);
    if (last - start < 2) return;
    const { col } = joinLines(buffer, start, last, { spaces: false });
    e.cursor = pos(
      start,
      col < buffer.text.lineLength(start) ? col : previousChar(buffer.line(start), col),
    );
    ex.tally({ count: last - start - 1, lines: 1, noun: "substitution" });
  }

  function* substitute(call: ExCall, written: Written, isTilde: boolean): Task {
    const { buffer } = call, magic = e.options.get("magic");
    if (written.pattern !== undefined) lastReplacement = written.replacement ?? "";
    if (lastReplacement === undefined) throw new Failure("There is no previous substitution");
    lastFlags = written.flags.replace("&", lastFlags);
    const flags = meaningOf(lastFlags, e.options.get("gdefault"));
    const range = written.count ? counted(e, call.range, written.count) : call.range;
    const pattern = patternOf(written, isTilde, flags.ignoreCase);
    if (written.pattern === "\\n" && lastReplacement === "" && /^g?$/.test(written.flags)) {
      return joinAll(range);
    }
    const expanded = expandTilde(lastReplacement, e.search.replacement, magic);
    const job = {
      pattern,
      range,
      all: flags.all,
      replacement: compileReplacement(expanded, magic),
    };
    e.search.replacement = expanded;
    const notFound = () => {
      if (!flags.quiet && !ex.global) throw new Failure(`Pattern not found: ${pattern.source}`);
    };
    if (flags.countOnly) {
      const [matches, lines] = yield* count(job);
      if (matches > 0 && !ex.global) goToLine(e, e.cursor.line);
      return matches > 0 ? ex.tally({ count: matches, lines, noun: "match" }) : notFound();
    }
    if (!buffer.options.get("modifiable")) throw new Failure(`${buffer.name} is not modifiable`);

    const { cursor } = e, toEnd = written.pattern === undefined && e.window.goal === Infinity;
    const state = { asks: flags.confirm }, splits = /\\r|\r/.test(expanded);
    const linesBefore = splits || !pattern.isLocal ? buffer.lineCount : undefined;
    // Under `:global`, a block whose lines multiply would hide which of them are still to be visited.
    const isFast = pattern.isLocal && !flags.confirm &&
      !(splits && ex.global && call.addresses > 1);
    const outcome = isFast ? inBlocks(buffer, job, splits) : yield* oneByOne(
      e,
      job,
      flags.confirm ? { decide: asking(job, expanded, state) } : { merge: !ex.global },
    );
    if (!outcome.matched) return notFound();
    const asked = e.cursor;
    e.cursor = cursor;
    ex.noteJump();
    e.cursor = state.asks ? asked : pos(outcome.last);
    if (outcome.count === 0) return;
    const added = linesBefore === undefined ? 0 : buffer.lineCount - linesBefore;
    markChanged(e, { start: range.start, end: range.end + added });
    if (!state.asks && !ex.global) {
      if (toEnd) e.cursor = pos(outcome.last, previousChar(buffer.line(outcome.last), Infinity));
      else goToLine(e, outcome.last);
    }
    if (ex.global && isFast && !splits && !flags.print && !written.count) ex.global.job = job;
    ex.tally({ ...outcome, noun: "substitution" });
    if (flags.print) printLines(e, { start: outcome.last, end: outcome.last + 1 }, flags.print);
  }

  const command = (name: string, doc: string): ExSpec => ({
    doc,
    range: "current",
    argument: (rest) => readSubstitution(rest, name === "s").length,
    run: (call) => substitute(call, readSubstitution(call.argument, name === "s"), name === "~"),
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
