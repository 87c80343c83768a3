// Macros that fire only when their keys are typed quickly. Keys that may begin one are held back
// until the next key or a pause settles it; then they go on as if nothing had happened.
import type { Dispose, Editor, EditorEvent, Key } from "../../core/mod.ts";
import type { MacroOptions } from "./api.ts";
import { stateOfMode } from "./states.ts";

export interface Macro extends MacroOptions {
  readonly keys: readonly Key[];
  /** The keys that it stands for, or a command's name. */
  readonly to: readonly Key[] | string;
  /** Only in the buffer of this file. Unlike a buffer, a path can be saved. */
  readonly path?: string;
}

const startsWith = (keys: readonly Key[], start: readonly Key[]): boolean =>
  start.every((key, index) => keys[index] === key);

const specificity = ({ buffer, path, filetype }: Macro): number =>
  buffer || path ? 2 : filetype ? 1 : 0;

export class QuickMacros {
  readonly all: Macro[] = [];
  #held: Key[] = [];
  #stopWaiting = () => {};

  constructor(private readonly e: Editor) {
    e.options.define("vipertimeout", {
      doc: "The longest pause, in milliseconds, between the keys of one of Viper's quick macros.",
      default: 200,
    });
    e.addEventListener("keypress", (event) => this.#hear(event));
  }

  add(macro: Macro): Dispose {
    if (macro.keys.length === 0) throw new RangeError("A macro needs at least one key");
    this.all.push(macro);
    return () => this.remove(macro);
  }

  remove(macro: Macro): void {
    if (this.all.includes(macro)) this.all.splice(this.all.indexOf(macro), 1);
  }

  /** Those that apply here and now. Of two with the same keys, the later one wins. */
  #applicable(): Macro[] {
    const { mode, buffer, keys } = this.e, now = stateOfMode(mode === "replace" ? "insert" : mode);
    if (keys.midCommand) return [];
    return this.all.filter((macro) =>
      (macro.state ?? "vi") === now && (macro.buffer ?? buffer) === buffer &&
      (!macro.path || macro.path === buffer.path) &&
      (!macro.filetype || macro.filetype === buffer.options.get("filetype"))
    ).sort((a, b) => specificity(a) - specificity(b));
  }

  #begunBy(keys: readonly Key[]): Macro[] {
    return this.#applicable().filter((macro) => startsWith(macro.keys, keys));
  }

  #hear(event: EditorEvent<"keypress">): Promise<void> | undefined {
    const { e } = this;
    if (event.defaultPrevented) return;
    this.#stopWaiting();
    if (this.#held.length > 0 && this.#begunBy([...this.#held, event.key]).length === 0) {
      this.#release();
    } else if (this.#held.length === 0 && e.keys.pending.length > 0) return;
    const keys = [...this.#held, event.key], begun = this.#begunBy(keys);
    if (begun.length === 0) return;
    event.preventDefault();
    this.#held = keys;
    if (begun.every((macro) => macro.keys.length === keys.length)) return void this.#release();
    const settled = new Promise<void>((resolve) => {
      const cancel = e.after(e.options.get("vipertimeout"), () => {
        resolve();
        this.#release();
      });
      this.#stopWaiting = () => {
        resolve();
        cancel();
      };
    });
    // In --batch the next action waits for this, so that no held key is left behind.
    return e.launch.batch ? settled : undefined;
  }

  /** Fires the longest macro that the held keys begin with, and sends on the rest of them. */
  #release(): void {
    const { e } = this, held = this.#held.splice(0);
    const macro = this.#applicable().filter(({ keys }) => startsWith(held, keys))
      .sort((a, b) => a.keys.length - b.keys.length).at(-1);
    e.keys.feed(held.slice(macro?.keys.length ?? 0));
    if (typeof macro?.to === "string") e.commands.run(macro.to);
    else if (macro) e.keys.feed(macro.to);
  }
}
