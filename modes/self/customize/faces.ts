import type { Dispose, Editor, Style } from "../../../core/mod.ts";

/** The styles that the user has chosen, saved or not. */
export class ChosenFaces {
  readonly #chosen = new Map<string, { style: Style; dispose: Dispose }>();

  constructor(private readonly e: Editor) {}

  get(name: string): Style | undefined {
    return this.#chosen.get(name)?.style;
  }

  set(name: string, style: Style | undefined): void {
    const old = this.#chosen.get(name);
    if (style) this.#chosen.set(name, { style, dispose: this.e.faces.set(name, style) });
    else this.#chosen.delete(name);
    old?.dispose();
  }

  /** They outrank a theme that has been chosen since, but not what a script has set. */
  raise(): void {
    for (const [name, { style }] of [...this.#chosen]) {
      if (this.e.faces.setBy(name) === "theme") this.set(name, style);
    }
  }
}
