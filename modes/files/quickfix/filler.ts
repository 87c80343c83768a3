// Making a list of what a program or a search finds.
import { type Editor, Failure, type Task } from "../../../core/mod.ts";
import { isFile } from "../../common/mod.ts";
import { autowrite, type ExCall } from "../../editing/ex/mod.ts";
import { plainGrep } from "../grep/mod.ts";
import type { QuickfixEntry } from "./api.ts";
import { MOST_ENTRIES } from "./list.ts";
import { parseOutput, type Settings } from "./parse.ts";
import { commandLine, type Result, Runner } from "./program.ts";
import type { ListStack } from "./stack.ts";
import { vimgrep } from "./vimgrep.ts";

export interface Filling {
  readonly title: string;
  readonly jumps: boolean;
  readonly adds?: boolean;
  /** The list's window opens, and the cursor stays where it is. */
  readonly shows?: boolean;
}

export const PLAIN_GREP = "grep -rnHI --exclude-dir=.git";

export class ListFiller {
  readonly runner: Runner;

  constructor(private readonly e: Editor) {
    this.runner = new Runner(e);
  }

  /** Says whether the entries name any place. */
  *fill(
    stack: ListStack,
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
    stack: ListStack,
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

  *grep(stack: ListStack, { argument, bang }: ExCall, adds: boolean): Task {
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

  *vimgrep(stack: ListStack, argument: string, adds: boolean, most?: number, mayJump = true): Task {
    const { entries, source, jumps } = vimgrep(this.e, argument, most);
    const filling = { title: `vimgrep ${argument}`, jumps: jumps && mayJump, adds };
    if (!(yield* this.fill(stack, entries, filling))) throw new Failure(`No match: ${source}`);
  }

  *#report(
    stack: ListStack,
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
