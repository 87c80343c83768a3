// One launch of an editor on a pseudo-terminal, with a stopwatch.
import { basename } from "../../core/path.ts";
import { RawPty } from "../../tests/support/pty.ts";
import { FIRST, FOLDER } from "./data.ts";

const PATIENCE = 60_000;
const CONTROL = /\x1b(\[[0-?]*[ -/]*[@-~]|[\]P][^\x07\x1b]*(\x07|\x1b\\)|[()].|[=>78M])/g;

export class Session {
  readonly path: string;
  readonly launched: number;
  /** The most resident memory so far, in megabytes. */
  peak = 0;
  readonly #folder = Deno.makeTempDirSync({ dir: FOLDER });
  readonly #pty: RawPty;
  #output = "";

  /** Starts the editor on a copy of a file, or a link to it, and waits for the first screen. */
  constructor(argv: string[], original: string, { copy = false } = {}) {
    this.path = `${this.#folder}/${basename(original)}`;
    (copy ? Deno.copyFileSync : Deno.linkSync)(original, this.path);
    const env = {
      ...{ PATH: Deno.env.get("PATH")!, TERM: "xterm-256color", LANG: "C.UTF-8" },
      ...{ HOME: this.#folder, TMPDIR: this.#folder, XDG_CACHE_HOME: `${FOLDER}/cache` },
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
      if (performance.now() > deadline) throw new Error(`${text} never came`);
      this.#output = this.#output.slice(-65536) + this.#pty.exchange(50);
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
    return [...Deno.readDirSync(tasks)]
      .reduce(
        (sum, { name }) =>
          sum + parseInt(Deno.readTextFileSync(`${tasks}/${name}/schedstat`)) / 1e6,
        0,
      );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#pty.close();
    Deno.removeSync(this.#folder, { recursive: true });
  }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
