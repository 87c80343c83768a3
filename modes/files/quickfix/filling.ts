// The commands that fill a list.
import { type Editor, Failure } from "../../../core/mod.ts";
import {
  autowrite,
  completeFile,
  completeForShell,
  type ExCall,
  type ExSpec,
  valueLength,
} from "../../editing/ex/mod.ts";
import type { Filling, ListFiller } from "./filler.ts";
import { MOST_ENTRIES } from "./list.ts";
import { argumentsLength, commandLine } from "./program.ts";
import type { ListStack } from "./stack.ts";
import { vimgrepLength } from "./vimgrep.ts";

/** A command for both kinds of list: its two names, and what it is given the one to work on. */
export type ListCommand = [
  quickfix: string,
  location: string,
  Omit<ExSpec, "run"> & { run(stack: ListStack, call: ExCall): unknown },
];

export function fillingCommands(e: Editor, filler: ListFiller): ListCommand[] {
  const running = {
    bang: true,
    argument: argumentsLength,
    complete: (argument: string) => completeForShell(e, argument),
  };
  const adding = (adds: boolean) => adds ? " Add to the list." : "";

  const grepping = (adds: boolean): ListCommand[2] => ({
    ...running,
    doc: `Search files as grep does, and go to the first match; with !, stay here.${adding(adds)}`,
    run: (stack, call) => filler.grep(stack, call, adds),
  });
  const vimgrepping = (adds: boolean): ListCommand[2] => ({
    bang: true,
    complete: (argument) => completeFile(e, argument),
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
