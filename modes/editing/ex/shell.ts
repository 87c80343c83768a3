// What `:!`, filters, `:read !` and `:write !` share.
import { type Editor, Failure, type RunOptions, type Task, type Text } from "../../../core/mod.ts";
import { withVariables } from "./environment.ts";
import { optionOr } from "./lines.ts";
import { shellLine, type ShellPart, shellParts } from "./shell-line.ts";
import { wholes } from "./wholes.ts";

export class ExShell {
  /** Whether a command's output stays on the screen until Enter. Under `:silent` it does not. */
  pauses = true;
  #previous: ShellPart[] | undefined;

  constructor(private readonly e: Editor) {}

  /** Runs a command on the terminal. */
  show(typed: string, options: RunOptions = {}): void {
    const status = this.e.shell.interactive(this.#expand(typed), {
      ...options,
      pause: this.pauses,
    });
    if (status === 0) return;
    const complaint = `The command ended with status ${status}`;
    // What follows a write may drop the text. After any other command, as in Vim, a map goes on.
    if (options.input) throw new Failure(complaint);
    this.e.message(complaint, "error");
  }

  /** What a command prints. If it fails, so does this, and nothing is done with its output. */
  capture(typed: string, options?: RunOptions): Text {
    const { status, output, stderr } = this.e.shell.run(this.#expand(typed), options);
    const said = stderr.trimEnd();
    if (status !== 0) {
      throw new Failure(`The command ended with status ${status}${said && `: ${said}`}`);
    }
    if (said) this.e.message(said, "warning");
    return output;
  }

  #expand(typed: string): string {
    if (typed.trim() === "") throw new Failure("A shell command must follow the !");
    this.#previous = shellParts(this.e, typed, () => {
      if (this.#previous === undefined) throw new Failure("There is no previous command for !");
      return this.#previous;
    });
    return withVariables(this.e, shellLine(this.e, this.#previous));
  }
}

/** With `autowrite`, saves the current buffer if it is modified. */
export function* autowrite(e: Editor): Task {
  const { modified, path, options } = wholes.get(e.buffer) ?? e.buffer;
  if (!modified || !path || !optionOr(e, "autowrite", false) || options.get("readonly")) return;
  yield* e.commands.call("save");
}
