// One launch of an editor on a pseudo-terminal, with a stopwatch.
import { basename } from "../../core/path.ts";
import { tried } from "../../host/errors.ts";
import { RawPty } from "../../tests/support/pty.ts";
import { ROOT } from "../project.ts";
import { FIRST, FOLDER, source } from "./data.ts";

export const BINARY = `${ROOT}/dist/e`;
const PATIENCE = 60_000;
const CONTROL = /\x1b(\[[0-?]*[ -/]*[@-~]|[\]P][^\x07\x1b]*(\x07|\x1b\\)|[()].|[=>78M])/g;

interface Options {
  /** The file will be saved, so a link to it will not do. */
  readonly copy?: boolean;
  readonly env?: Record<string, string>;
}

export class Session {
  readonly path: string;
  readonly launched: number;
  /** The most resident memory so far, in megabytes. */
  peak = 0;
  readonly #folder = Deno.makeTempDirSync({ dir: FOLDER });
  readonly #pty: RawPty;
  #output = "";

  /** Starts the editor on a copy of a file, or a link to it, and waits for the first screen. */
  constructor(argv: string[], original: string, { copy, env: own }: Options = {}) {
    this.path = `${this.#folder}/${basename(original)}`;
    (copy ? Deno.copyFileSync : Deno.linkSync)(original, this.path);
    const env = {
      ...{ PATH: Deno.env.get("PATH")!, TERM: "xterm-256color", LANG: "C.UTF-8" },
      ...{ HOME: this.#folder, TMPDIR: this.#folder, XDG_CACHE_HOME: `${FOLDER}/cache` },
      ...{ XDG_STATE_HOME: this.#folder, DENO_NO_UPDATE_CHECK: "1", ...own },
    };
    this.launched = performance.now();
    this.#pty = new RawPty([...argv, basename(original)], this.#folder, env, [120, 40]);
    this.shows(FIRST);
  }

  /** Milliseconds since the launch. */
  get elapsed(): number {
    return performance.now() - this.launched;
  }

  type(keys: string): void {
    this.#output = "";
    this.#pty.type(keys);
  }

  send(bytes: string): void {
    this.#pty.send(bytes);
  }

  /** Waits until a text has been drawn since the last keys. */
  shows(text: string): void {
    const deadline = performance.now() + PATIENCE;
    while (!this.#output.replace(CONTROL, "").includes(text)) {
      const more = this.#pty.exchange(50);
      if (performance.now() > deadline || !more && !this.measure()) {
        throw new Error(`${text} never came: ${this.#output.replace(CONTROL, "").slice(-300)}`);
      }
      this.#output = this.#output.slice(-65536) + more;
    }
  }

  /** Types keys, and returns how many milliseconds it took until a text was drawn. */
  time(keys: string, text: string): number {
    const began = performance.now();
    this.type(keys);
    this.shows(text);
    return performance.now() - began;
  }

  /** Waits until nothing has been drawn for a while. */
  settle(quiet: number): void {
    while (this.#pty.exchange(quiet));
  }

  /** Lets some milliseconds pass, whatever is drawn meanwhile. */
  pause(milliseconds: number): void {
    for (const end = performance.now() + milliseconds; performance.now() < end;) {
      this.#pty.exchange(2);
    }
  }

  exits(): void {
    const deadline = performance.now() + PATIENCE;
    while (this.measure()) {
      if (performance.now() > deadline) throw new Error("it did not exit");
      this.#pty.exchange(2);
    }
  }

  /** Updates `peak`, and says whether the editor still runs. Linux only. */
  measure(): boolean {
    try {
      this.peak =
        Number(/VmHWM:\s+(\d+)/.exec(Deno.readTextFileSync(`/proc/${this.#pty.pid}/status`))![1]) /
        1024;
      return true;
    } catch {
      return false;
    }
  }

  /** The CPU time that all of its threads have used, in milliseconds. */
  get cpu(): number {
    const tasks = `/proc/${this.#pty.pid}/task`;
    // A thread may end meanwhile.
    const used = (name: string) => tried(() => Deno.readTextFileSync(`${tasks}/${name}/schedstat`));
    return Deno.readDirSync(tasks).reduce((sum, it) => sum + parseInt(used(it.name) ?? "0"), 0) /
      1e6;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#pty.close();
    Deno.removeSync(this.#folder, { recursive: true });
  }
}

/** The first launches unpack the binary and fill its caches. */
export async function warmUp(argv: string[], options?: Options): Promise<void> {
  for (let launch = 0; launch < 2; launch++) {
    await using session = new Session(argv, source(), options);
    session.settle(500);
    session.type(":q<CR>");
    session.exits();
  }
}
