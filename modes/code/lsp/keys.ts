// The keys that mean something else in vi: they are bound only while the buffer has a server.
import {
  type Binding,
  type Dispose,
  type Editor,
  formatKeys,
  type Key,
  parseKeys,
} from "../../../core/mod.ts";
import { ENTRIES } from "./commands.ts";

export class BorrowedKeys {
  #undo: Dispose[] = [];
  /** What each did before. */
  readonly #hidden = new Map<string, Binding | undefined>();

  constructor(private readonly e: Editor) {}

  hiddenBy(keys: readonly Key[]): Binding | undefined {
    return this.#hidden.get(formatKeys(keys));
  }

  /** Binds them, or gives them back. Call it for each buffer: a script's keys may be local. */
  update(isServed: boolean): void {
    for (const dispose of this.#undo.splice(0)) dispose();
    if (!isServed) return;
    for (const [name, { borrows = [], ranged }] of ENTRIES) {
      for (const mode of ranged ? ["normal", "visual"] : ["normal"]) {
        for (const keys of borrows) this.#borrow(mode, keys, `lsp.${name}`);
      }
    }
  }

  /** It leaves alone what anyone but vi has bound, also to the start of the keys. */
  #borrow(mode: string, keys: string, command: string): void {
    const { e } = this;
    const found = parseKeys(keys).map((_, i, all) =>
      e.keys.lookup(mode, all.slice(0, i + 1)).binding
    );
    if (found.some((binding) => binding && binding.owner !== "vi")) return;
    this.#hidden.set(keys, found.at(-1));
    this.#undo.push(e.keys.bind(mode, keys, command));
  }
}
