// Running `makeprg` and `grepprg`.
import type { Editor, Process } from "../../../core/mod.ts";
import { checkOutputSize, readOutput } from "../../common/mod.ts";
import { expandShell } from "../../editing/ex/mod.ts";
import type {} from "../../editing/status/mod.ts";

export interface Result {
  readonly status: number;
  readonly output: string;
}

const MOST_OUTPUT = 50e6;

/** A `|` inside quotes belongs to the program. */
const ARGUMENTS = /^(?:"(?:\\.|[^"\n])*"|'[^'\n]*'|\\.|[^|\n])*/;

export const argumentsLength = (rest: string): number => ARGUMENTS.exec(rest)![0].length;

/** The shell's line for a program and the arguments of an ex command. */
export function commandLine(e: Editor, program: string, argument: string): string {
  const typed = argument.replace(/"(?:\\.|[^"])*"|'[^']*'|\\\|/g, (it) => it === "\\|" ? "|" : it);
  const line = program.includes("$*") ? program.split("$*").join(typed) : `${program} ${typed}`;
  return expandShell(e, line).trim();
}

export class Runner {
  #running: { process: Process; line: string } | undefined;

  constructor(private readonly e: Editor) {
    if (!e.has("status")) return;
    const text = () => this.#running && `${this.#running.line.split(" ")[0]}…`;
    e.status.add("make", { side: "right", order: 5, text });
  }

  run(line: string): Result {
    const { status, output } = this.e.shell.run(this.#argv(line));
    checkOutputSize(output.size, MOST_OUTPUT, "The command");
    return { status, output: output.toString() };
  }

  /** Runs it while editing goes on, in place of any other. If it is stopped there is no result. */
  start(line: string): Promise<Result | undefined> {
    this.stop();
    const process = this.e.shell.spawn(this.#argv(line));
    this.#running = { process, line };
    process.closeInput();
    return this.#collect(process);
  }

  /** Says whether anything was running. */
  stop(): boolean {
    const running = this.#running;
    this.#running = undefined;
    running?.process.kill();
    this.e.screen.invalidate();
    return !!running;
  }

  async #collect(process: Process): Promise<Result | undefined> {
    const isWanted = () => this.#running?.process === process;
    try {
      const bytes = await readOutput(process.stdout, MOST_OUTPUT, "The command");
      const status = await process.exited;
      return isWanted() ? { status, output: new TextDecoder().decode(bytes) } : undefined;
    } finally {
      if (isWanted()) this.stop();
    }
  }

  /** Both streams go down one pipe, so that an error stays after the line that names its folder. */
  #argv(line: string): string[] {
    const shell = this.e.options.get("shell").split(" ");
    return ["/bin/sh", "-c", 'exec "$@" 2>&1', "sh", ...shell, "-c", line];
  }
}
