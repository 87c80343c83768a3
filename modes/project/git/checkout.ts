// A repository as the editor knows it: its branch, and whether its index may have changed.
import { type Editor, Failure, join, type Process } from "../../../core/mod.ts";
import { infoAt, readOutput } from "../../common/mod.ts";
import { findProgram } from "../../files/trust/mod.ts";
import { type Outcome, Repository } from "./repository.ts";

const LARGEST_OUTPUT = 64e6;

async function outcomeOf(child: Process, input?: Uint8Array): Promise<Outcome> {
  if (input) child.write(input);
  child.closeInput();
  const [stdout, errors] = await Promise.all(
    [child.stdout, child.stderr].map((it) => readOutput(it, LARGEST_OUTPUT, "git")),
  ).catch((error) => {
    child.kill();
    throw error;
  });
  return { status: await child.exited, stdout, stderr: new TextDecoder().decode(errors) };
}

export class Checkout {
  readonly repository: Repository;
  branch: string | undefined;
  #program: string | undefined;
  #folder: string | undefined;
  #head: string | undefined;

  constructor(private readonly e: Editor, readonly root: string) {
    this.repository = new Repository(root, {
      program: () => {
        this.#program ??= findProgram(e, "git");
        if (!this.#program) throw new Failure("git is not installed");
        return this.#program;
      },
      run: (argv, env, input) => outcomeOf(e.shell.spawn(argv, { env, stderr: true }), input),
      env: e.shell.env,
      isTrusted: () => this.isTrusted,
      failure: (message) => new Failure(message),
    });
  }

  get isTrusted(): boolean {
    return this.e.has("trust") && this.e.trust.allows(this.root);
  }

  /** Brings the branch up to date, and gives a value that differs whenever the index does. */
  async refresh(): Promise<string> {
    this.#folder ??= await this.repository.folder();
    const head = this.#stamp("HEAD") + this.#stamp("reftable/tables.list");
    if (head !== this.#head) this.branch = await this.repository.branch();
    this.#head = head;
    return this.#stamp("index");
  }

  #stamp(name: string): string {
    const info = infoAt(this.e.files, join(this.#folder!, name));
    return [info?.id, info?.size, info?.mtime].join();
  }
}
