// Files whose buffers `:bdelete` has closed. As in Vim, `#`, a number or a name still leads there.
import type { Buffer, Editor, Position, Task } from "../../../core/mod.ts";
import { type Force, switchTo } from "./switching.ts";

export interface Deleted {
  readonly id: number;
  readonly path: string;
  readonly cursor: Position | undefined;
}

export class DeletedBuffers {
  readonly #byId = new Map<number, Deleted>();

  constructor(private readonly e: Editor) {}

  add({ id, path }: Buffer, cursor: Position | undefined): void {
    if (path) this.#byId.set(id, { id, path, cursor });
  }

  /** One for each file, by its name. */
  list(): (Deleted & { readonly name: string })[] {
    const latest = new Map(this.#byId.values().map((each) => [each.path, each]));
    return [...latest.values()].map((each) => ({ ...each, name: this.e.files.shorten(each.path) }));
  }

  numbered(id: number): Deleted | undefined {
    return this.#byId.get(id);
  }

  /** The alternate file, if its buffer is closed, by whatever command. */
  get alternate(): Deleted | undefined {
    const { alternate, alternatePath: path } = this.e.window;
    if (alternate || !path) return undefined;
    return [...this.#byId.values()].findLast((each) => each.path === path) ??
      { id: 0, path, cursor: undefined };
  }

  *reopen({ path, cursor }: Deleted, force: Force): Task {
    const { e } = this, isOpen = !!e.buffers.find(path);
    yield* switchTo(e, path, force);
    if (cursor && !isOpen) e.cursor = cursor;
  }
}
