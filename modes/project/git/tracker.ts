// Follows the buffers whose files are in repositories.
import { type Buffer, type Editor, Failure } from "../../../core/mod.ts";
import type {} from "../../editing/status/mod.ts";
import { clipped } from "../../text/mod.ts";
import { Checkout } from "./checkout.ts";
import { GitFile } from "./file.ts";
import { Signs } from "./signs.ts";

const LONGEST_BRANCH = 24;

export class Tracker {
  readonly #checkouts = new Map<string, Checkout>();
  readonly #files = new Map<Buffer, GitFile>();
  readonly #signs: Signs;

  constructor(private readonly e: Editor) {
    this.#signs = new Signs(e);
    e.addEventListener("close", ({ buffer }) => this.forget(buffer));
    e.addEventListener("trust", () => this.refresh(this.#files.keys(), true));
    // Git may have been run meanwhile. Unless it was, looking starts no process.
    for (const type of ["idle", "resume", "diskchange", "reload"] as const) {
      e.addEventListener(type, () => this.refresh(e.windows.list().map(({ buffer }) => buffer)));
    }
    e.onUnload(() => this.#files.forEach((file) => file.dispose()));
    if (!e.has("status")) return;
    e.status.add("branch", {
      order: 60,
      text: ({ buffer }) => {
        const branch = this.#files.get(buffer)?.checkout.branch;
        return branch && clipped(branch, LONGEST_BRANCH);
      },
    });
  }

  checkout(root: string): Checkout {
    if (!this.#checkouts.has(root)) this.#checkouts.set(root, new Checkout(this.e, root));
    return this.#checkouts.get(root)!;
  }

  /** A buffer's file, which has the real path `full`, below `root`. */
  track(buffer: Buffer, root: string, full: string): GitFile {
    const known = this.#files.get(buffer), path = full.slice(root.length).replace(/^\//, "");
    if (known?.checkout.root === root && known.path === path) return known;
    known?.dispose();
    const file = new GitFile(this.e, this.#signs, buffer, this.checkout(root), path);
    this.#files.set(buffer, file);
    return file;
  }

  forget(buffer: Buffer): void {
    this.#files.get(buffer)?.dispose();
    this.#files.delete(buffer);
  }

  /** Nobody asked for this, so what git refuses is left for a command to tell. */
  async refresh(buffers: Iterable<Buffer>, always = false): Promise<void> {
    for (const buffer of new Set(buffers)) {
      try {
        await this.#files.get(buffer)?.refresh(always);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
      }
    }
  }
}
