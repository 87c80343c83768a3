// Macros that fire only when their keys are typed quickly. Keys that may begin one are held back
// until the next key or a pause settles it; then they go on as if nothing had happened.
import type { Dispose, Editor, EditorEvent, Key, KeyInput } from "../../../core/mod.ts";
import type {} from "../../editing/registers/mod.ts";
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
  #retelling = false;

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
    if (event.defaultPrevented || this.#retelling) return;
    if (this.#held.length === 0 && e.keys.pending.length > 0) return;
    this.#stopWaiting();
    const isOver = this.#held.length > 0 && this.#begunBy([...this.#held, event.key]).length === 0;
    const released = isOver ? this.#release() : [];
    const keys = [...this.#held, event.key], begun = this.#begunBy(keys);
    if (begun.length === 0) {
      if (released.length === 0 || !this.#isRecording) return void this.#send(released);
      // The recording has this key already, ahead of those that were held.
      event.preventDefault();
      return void this.#send([...released, {
        key: event.key,
        text: event.text,
        mouse: event.mouse,
      }]);
    }
    event.preventDefault();
    this.#held = keys;
    if (begun.every((macro) => macro.keys.length === keys.length)) {
      return void this.#send([...released, ...this.#release()]);
    }
    this.#send(released);
    return this.#awaitPause();
  }

  #awaitPause(): Promise<void> | undefined {
    const { e } = this;
    const settled = new Promise<void>((resolve) => {
      const cancel = e.after(e.options.get("vipertimeout"), () => {
        resolve();
        this.#send(this.#release());
      });
      this.#stopWaiting = () => {
        resolve();
        cancel();
      };
    });
    // In --batch the next action waits for this, so that no held key is left behind.
    return e.launch.batch ? settled : undefined;
  }

  /** Fires the longest macro that the held keys begin with. Gives its keys, and the rest of them. */
  #release(): KeyInput[] {
    const { e } = this, held = this.#held.splice(0);
    const macro = this.#applicable().filter(({ keys }) => startsWith(held, keys))
      .sort((a, b) => a.keys.length - b.keys.length).at(-1);
    const to = macro?.to ?? [], rest = held.slice(macro?.keys.length ?? 0);
    if (typeof to === "string") e.commands.run(to);
    return (typeof to === "string" ? rest : [...to, ...rest]).map((key) => ({ key }));
  }

  get #isRecording(): boolean {
    return this.e.has("macros") && this.e.macros.recording !== undefined;
  }

  /** A keyboard macro leaves out cancelled keys, so it is told what the held ones came to. */
  #send(inputs: KeyInput[]): void {
    if (inputs.length === 0) return;
    this.#retelling = true;
    if (this.#isRecording) { for (const input of inputs) this.e.emit("keypress", input); }
    this.#retelling = false;
    this.e.keys.feed(inputs);
  }
}
