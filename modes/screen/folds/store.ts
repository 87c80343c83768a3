// Every window's folds, for each buffer that it has shown.
import type { Buffer, Editor, Window } from "../../../core/mod.ts";
import type { FoldRange } from "./api.ts";
import { Folding } from "./folding.ts";
import { ALL_LINES, nest } from "./tree.ts";

export class Store {
  /** By buffer. The window that was in it last comes last. */
  readonly #foldings = new Map<Buffer, Folding[]>();
  #onFirstUse: (() => void) | undefined;

  /** Until `onFirstUse` is called there are no folds, and they must cost nothing. */
  constructor(private readonly e: Editor, onFirstUse: () => void) {
    this.#onFirstUse = onFirstUse;
    e.addEventListener("option", ({ name, window }) => {
      for (const each of this.#all()) each.optionChanged();
      if (name === "foldlevel") this.#find(window ?? e.window)?.applyLevel();
    });
    e.addEventListener("focus", ({ window }) => this.#visit(window));
    e.addEventListener("close", ({ buffer }) => this.#keep(buffer, []));
    e.onUnload(() => this.#all().forEach((each) => each.dispose()));
  }

  /** A window starts with the folds of the one that was last in its buffer, as after a split. */
  of(window: Window = this.e.window): Folding {
    const known = this.#find(window);
    if (known) return known;
    const folding = new Folding(this.e, window), others = this.#foldings.get(window.buffer) ?? [];
    const model = others.at(-1);
    this.#foldings.set(window.buffer, [folding, ...others]);
    // This may be in the middle of a frame, so the model's folds must stay as they were drawn.
    if (model && (!model.isAutomatic || model.hasChoices)) restore(folding, model.drawn.list());
    const start = this.#onFirstUse;
    this.#onFirstUse = undefined;
    start?.();
    return folding;
  }

  #find(window: Window): Folding | undefined {
    return this.#foldings.get(window.buffer)?.find((each) => each.window === window);
  }

  #all(): Folding[] {
    return [...this.#foldings.values()].flat();
  }

  #visit(window: Window): void {
    if (this.#onFirstUse) return;
    const current = this.of(window), windows = this.e.windows.all();
    const others = this.#foldings.get(window.buffer)!.filter((each) =>
      each !== current && windows.includes(each.window)
    );
    this.#keep(window.buffer, [...others, current]);
  }

  #keep(buffer: Buffer, kept: Folding[]): void {
    for (const each of this.#foldings.get(buffer) ?? []) if (!kept.includes(each)) each.dispose();
    if (kept.length > 0) this.#foldings.set(buffer, kept);
    else this.#foldings.delete(buffer);
  }
}

/** What `e.folds.set` does. */
export function restore({ tree, isAutomatic }: Folding, folds: readonly FoldRange[]): void {
  if (!isAutomatic) return tree.mend(ALL_LINES, nest(folds));
  nest(folds).forEach((ranges, depth) => {
    for (const { start, closed } of ranges) {
      const fold = tree.around(start).findLast((each, at) => each.start === start && at <= depth);
      if (fold && closed !== undefined) tree.closed.set(fold, closed);
    }
  });
}
