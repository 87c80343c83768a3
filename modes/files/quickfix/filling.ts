// The commands that fill a list.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import { isFile } from "../../common/mod.ts";
import {
  autowrite,
  completeFile,
  type ExCall,
  type ExSpec,
  valueLength,
} from "../../editing/ex/mod.ts";
import { plainGrep } from "../grep/mod.ts";
import type { QuickfixEntry } from "./api.ts";
import { MOST_ENTRIES } from "./list.ts";
import { parseOutput, type Settings } from "./parse.ts";
import { argumentsLength, commandLine, type Result, Runner } from "./program.ts";
import type { Stack } from "./stack.ts";
import { vimgrep, vimgrepLength } from "./vimgrep.ts";

/** A command for both kinds of list: its two names, and what it is given the one to work on. */
export type ListCommand = [
  quickfix: string,
  location: string,
  Omit<ExSpec, "run"> & { run(stack: Stack, call: ExCall): unknown },
];

interface Filling {
  readonly title: string;
  readonly jumps: boolean;
  readonly adds?: boolean;
  /** The list's window opens, and the cursor stays where it is. */
  readonly shows?: boolean;
}

export const PLAIN_GREP = "grep -rnHI --exclude-dir=.git";

export class Filler {
  readonly runner: Runner;

  constructor(private readonly e: Editor) {
    this.runner = new Runner(e);
  }

  /** Says whether the entries name any place. */
  *fill(
    stack: Stack,
    entries: QuickfixEntry[],
    { title, jumps, adds, shows }: Filling,
  ): Task<boolean> {
    const count = entries.filter(({ place }) => place).length;
    stack.push(entries, title, adds);
    if (count > 0 && jumps) yield* stack.visit(stack.list.index);
    else if (count > 0 && shows) {
      const { window } = this.e;
      stack.open();
      this.e.windows.focus(window);
    } else if (count > 0) {
      this.e.message(`${count} in the list; :${stack.owner ? "l" : "c"}open shows it`);
    }
    return count > 0;
  }

  /** Reads the settings now, so that output which comes later is read by those of its command. */
  parser(settings?: Settings): (output: string) => QuickfixEntry[] {
    const { e } = this, { cwd } = e.files, format = e.options.get("errorformat");
    const exists = (path: string) => isFile(e.files, path);
    return (output) =>
      parseOutput(output, cwd, exists, { format, checkpoint: e.checkpoint, ...settings });
  }

  /** Runs a shell's line, and lists the places in its output. */
  *compile(
    stack: Stack,
    line: string,
    { jumps, shows }: Omit<Filling, "title">,
    inBackground: boolean,
  ): Task {
    const { e, runner } = this, parse = this.parser();
    const finish = (result: Result, jumps: boolean) =>
      this.#report(stack, result, parse(result.output), { title: line, jumps, shows });
    if (!inBackground || e.launch.batch) return yield* finish(runner.run(line), jumps);
    const key = e.keys.last;
    // Someone who has gone on working is told, and not taken away.
    runner.start(line).then((result) => {
      if (result) e.after(0, () => e.keys.start(finish(result, jumps && e.keys.last === key)));
    }, e.report);
    e.message("Running; :cstop stops it");
  }

  *grep(stack: Stack, { argument, bang }: ExCall, adds: boolean): Task {
    const { e } = this, program = e.options.get("grepprg");
    if (argument === "") throw new Failure(":grep needs a pattern");
    yield* autowrite(e);
    if (program === "internal") return yield* this.vimgrep(stack, argument, adds, undefined, !bang);
    const filling = { title: `grep ${argument}`, jumps: !bang, adds };
    const batches = program === PLAIN_GREP && plainGrep(e, commandLine(e, "", argument));
    const entries: QuickfixEntry[] = [];
    for (const batch of batches || []) {
      e.checkpoint();
      for (const { path, line, text } of batch) {
        entries.push({ text, place: { path, line: line + 1 } });
      }
      if (entries.length > MOST_ENTRIES) break;
    }
    if (!batches) {
      const line = commandLine(e, program, argument), result = this.runner.run(line);
      const settings = {
        format: e.options.get("grepformat"),
        columns: /column|vimgrep/.test(line),
      };
      if (result.status > 1 || result.output.trim()) {
        return yield* this.#report(stack, result, this.parser(settings)(result.output), filling);
      }
    }
    if (!(yield* this.fill(stack, entries, filling))) throw new Failure(`No match: ${argument}`);
  }

  *vimgrep(stack: Stack, argument: string, adds: boolean, most?: number, mayJump = true): Task {
    const { entries, source, jumps } = vimgrep(this.e, argument, most);
    const filling = { title: `vimgrep ${argument}`, jumps: jumps && mayJump, adds };
    if (!(yield* this.fill(stack, entries, filling))) throw new Failure(`No match: ${source}`);
  }

  *#report(
    stack: Stack,
    { status, output }: Result,
    entries: QuickfixEntry[],
    filling: Filling,
  ): Task {
    const { e } = this;
    if (e.commands.find("check-files")) e.commands.run("check-files");
    const ending = `The command ended with status ${status}`;
    if (yield* this.fill(stack, entries, filling)) {
      return filling.shows ? e.message(ending) : undefined;
    }
    const said = output.trim().split("\n").slice(-10).join("\n");
    if (status !== 0) throw new Failure(said || ending);
    e.message(said || "No errors");
  }
}

export function fillingCommands(e: Editor, filler: Filler): ListCommand[] {
  const withFiles = { bang: true, complete: (argument: string) => completeFile(e, argument) };
  const running = { ...withFiles, argument: argumentsLength };
  const adding = (adds: boolean) => adds ? " Add to the list." : "";

  const grepping = (adds: boolean): ListCommand[2] => ({
    ...running,
    doc: `Search files as grep does, and go to the first match; with !, stay here.${adding(adds)}`,
    run: (stack, call) => filler.grep(stack, call, adds),
  });
  const vimgrepping = (adds: boolean): ListCommand[2] => ({
    ...withFiles,
    doc: "Search files for a Vim pattern, as in /word/gj **/*.ts: g lists every match in a line, " +
      `and j stays here. A number before it is the most to find.${adding(adds)}`,
    argument: vimgrepLength,
    numbering: () => ({ current: 1, last: MOST_ENTRIES }),
    run: (stack, { argument, count }) => filler.vimgrep(stack, argument, adds, count),
  });
  const fromFile = (doc: string, filling: Omit<Filling, "title">): ListCommand[2] => ({
    doc: `${doc} a file that holds a compiler's output.`,
    bang: true,
    argument: "file",
    *run(stack, { argument: title }) {
      if (!title) throw new Failure("A file's name must follow");
      const entries = filler.parser()(e.files.read(title));
      const hasPlaces = yield* filler.fill(stack, entries, { ...filling, title });
      if (!hasPlaces && filling.jumps) throw new Failure(`${title} names no place`);
    },
  });
  const fromBuffer = (doc: string, filling: Omit<Filling, "title">): ListCommand[2] => ({
    doc: `${doc} the lines of this buffer.`,
    bang: true,
    range: "all",
    run(stack, { buffer, range: { start, end } }) {
      const entries = filler.parser()(buffer.text.lines(start, end).join("\n"));
      return filler.fill(stack, entries, { ...filling, title: buffer.name });
    },
  });
  const fromValue = (doc: string, filling: Omit<Filling, "title">): ListCommand[2] => ({
    doc: `${doc} the value of an expression: a string, or a list of lines.`,
    bang: true,
    argument: valueLength,
    run(stack, { argument: title }) {
      const entries = filler.parser()(String(e.commands.run("expression.lines", title)));
      return filler.fill(stack, entries, { ...filling, title });
    },
  });
  const GO = ["Go to the first of the places in", { jumps: true }] as const;
  const GET = ["Fill the list from", { jumps: false }] as const;
  const ADD = ["Add to the list from", { jumps: false, adds: true }] as const;

  return [
    ["mak[e]", "lmak[e]", {
      ...running,
      doc: "Run makeprg and go to the first place that it names; with !, stay here. " +
        "If you type it, you can go on working meanwhile.",
      *run(stack, { argument, bang, typed }) {
        yield* autowrite(e);
        const line = commandLine(e, e.options.get("makeprg"), argument);
        yield* filler.compile(stack, line, { jumps: !bang }, !!typed);
      },
    }],
    ["gr[ep]", "lgr[ep]", grepping(false)],
    ["grepa[dd]", "lgrepa[dd]", grepping(true)],
    ["vim[grep]", "lv[imgrep]", vimgrepping(false)],
    ["vimgrepa[dd]", "lvimgrepa[dd]", vimgrepping(true)],
    ["cf[ile]", "lf[ile]", fromFile(...GO)],
    ["cg[etfile]", "lg[etfile]", fromFile(...GET)],
    ["caddf[ile]", "laddf[ile]", fromFile(...ADD)],
    ["cb[uffer]", "lb[uffer]", fromBuffer(...GO)],
    ["cgetb[uffer]", "lgetb[uffer]", fromBuffer(...GET)],
    ["cad[dbuffer]", "laddb[uffer]", fromBuffer(...ADD)],
    ["cex[pr]", "lex[pr]", fromValue(...GO)],
    ["cgete[xpr]", "lgete[xpr]", fromValue(...GET)],
    ["cadde[xpr]", "lad[dexpr]", fromValue(...ADD)],
  ];
}
