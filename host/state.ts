import { xdgFolder } from "../core/folders.ts";
import { join } from "../core/path.ts";
import { causeOf, tried } from "./errors.ts";
import { isPrivateFolder } from "./private-folder.ts";

function make(path: string): string {
  Deno.mkdirSync(path, { recursive: true, mode: 0o700 });
  return path;
}

/** The private folders in which the host keeps journals and backups. */
export class State {
  readonly #folder: string;
  readonly #fallback: string;
  /** Why the state folder could not be used, if that has happened. */
  problem: string | undefined;

  constructor(env: Record<string, string>) {
    this.#folder = xdgFolder(env, "STATE");
    const temporary = env.TMPDIR?.startsWith("/") ? env.TMPDIR : "/tmp";
    this.#fallback = join(temporary, `e-state-${Deno.uid()}`);
  }

  get folder(): string {
    return this.#folder;
  }

  /** The folders for one purpose that may already hold something. */
  existing(purpose: string): string[] {
    const roots = this.#ownsFallback() ? [this.#folder, this.#fallback] : [this.#folder];
    return roots.map((root) => join(root, purpose));
  }

  /** The folders for one purpose, best first, each made when it is reached. */
  *writable(purpose: string): Generator<string> {
    try {
      yield make(join(this.#folder, purpose));
    } catch (error) {
      this.problem = causeOf(error);
    }
    tried(() => Deno.mkdirSync(this.#fallback, { mode: 0o700 }));
    const fallback = this.#ownsFallback() && tried(() => make(join(this.#fallback, purpose)));
    if (fallback) yield fallback;
  }

  #ownsFallback(): boolean {
    return isPrivateFolder(tried(() => Deno.lstatSync(this.#fallback)));
  }
}
