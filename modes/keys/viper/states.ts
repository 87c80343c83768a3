// Viper's states are vi's and Emacs's own modes. Each buffer remembers which side it is on.
import { type Buffer, type Editor, Failure } from "../../../core/mod.ts";
import type {} from "../../editing/status/mod.ts";
import type { ViperState } from "./api.ts";

const MODES: Record<ViperState, string> = {
  vi: "normal",
  insert: "insert",
  replace: "replace",
  emacs: "emacs",
};

/** The keys that vi enters a state with, since entering one is more than a change of mode. */
const ENTRIES: Partial<Record<ViperState, string>> = { insert: "i", replace: "R" };

export function stateOfMode(mode: string): ViperState | undefined {
  return (Object.keys(MODES) as ViperState[]).find((state) => MODES[state] === mode);
}

function parseStates(list: string): Map<string, ViperState> {
  return new Map(
    list.split(",").filter(Boolean).map((item) => {
      const [filetype, state] = item.split(":");
      if (Object.hasOwn(MODES, state)) return [filetype, state as ViperState];
      throw new Failure(`viperstates takes FILETYPE:vi, :insert, :replace or :emacs, not ${item}`);
    }),
  );
}

export class States {
  #current: ViperState | undefined;
  /** The buffers that have been visited, and whether each was left in Emacs state. */
  readonly #inEmacs = new WeakMap<Buffer, boolean>();
  /** The buffer that the current state belongs to. */
  #buffer: Buffer | undefined;

  constructor(private readonly e: Editor) {
    e.options.define("viperstates", {
      doc: "The Viper state that each file type starts in, such as gitcommit:insert,org:emacs.",
      default: "",
      check: (list: string) => parseStates(list) && list,
    });
    e.addEventListener("mode", () => this.#follow());
    e.addEventListener("focus", () => this.#follow());
    e.addEventListener("filetype", ({ buffer }) => this.#restart(buffer));
    let starts = e.options.get("viperstates");
    e.addEventListener("option", ({ name }) => {
      if (name !== "viperstates" || starts === e.options.get(name)) return;
      starts = e.options.get(name);
      this.#restart(e.buffer);
    });
    if (!e.has("status")) return;
    e.status.add("viper", {
      side: "left",
      order: -1,
      face: "status.mode",
      text: (window) => window === e.window ? `<${this.current[0].toUpperCase()}>` : undefined,
    });
  }

  /** A prompt or visual mode leaves the state as it was. */
  get current(): ViperState {
    return this.#current ?? "vi";
  }

  set current(state: ViperState) {
    const { e } = this, entry = ENTRIES[state];
    if (!Object.hasOwn(MODES, state)) throw new Failure(`Viper has no state ${state}`);
    if (e.mode !== MODES[state]) {
      if (e.mode === "emacs") e.window.selection = undefined;
      e.mode = MODES[entry ? "vi" : state];
      if (entry) e.keys.run(entry);
    }
    this.#follow();
  }

  /** Enters the state that the current buffer was left in, or else the one that it starts in. */
  resume(): void {
    const { buffer } = this.e, inEmacs = this.#inEmacs.get(buffer);
    this.#buffer = buffer;
    this.current = inEmacs === undefined ? this.#startOf(buffer) ?? "vi" : inEmacs ? "emacs" : "vi";
  }

  #startOf({ options }: Buffer): ViperState | undefined {
    return parseStates(this.e.options.get("viperstates")).get(options.get("filetype"));
  }

  #restart(buffer: Buffer): void {
    if (!this.#startOf(buffer)) return;
    this.#inEmacs.delete(buffer);
    if (buffer === this.#buffer) this.#buffer = undefined;
    this.#follow();
  }

  /** Keeps up with the mode and the buffer. While a prompt is open, that has to wait. */
  #follow(): void {
    const { mode, buffer } = this.e, state = stateOfMode(mode), previous = this.#current;
    if (!state) return;
    if (buffer !== this.#buffer) return this.resume();
    this.#inEmacs.set(buffer, state === "emacs");
    this.#current = state;
    if (state !== previous) this.e.emit("viperstate", { state, previous, buffer });
  }
}
