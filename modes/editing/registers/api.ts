import type { Dispose, Key, Text } from "../../../core/mod.ts";

/** What a register holds. */
export interface Register {
  /** Whole lines each end in "\n". A block's rows have "\n" between them. */
  readonly text: Text;
  /** How it was taken, and so how it is put. */
  readonly kind: "char" | "line" | "block";
  /** A block's width in screen columns. */
  readonly width?: number;
}

/** A register whose content lives elsewhere, such as the clipboard. */
export interface RegisterSource {
  /** Its content now. */
  get(): Register | undefined;
  /** Takes new content. Without this it is read-only. */
  set?(register: Register): void;
}

/** `e.registers`: vi's registers. `"` is the unnamed one. */
export interface Registers {
  /** A register's content, if it has any. */
  get(name: string): Register | undefined;
  /** Fills one register; a capital letter appends. A string is whole lines if it ends in "\n". */
  set(name: string, content: Register | string): void;
  /**
   * Stores what was yanked or deleted as vi does: also in the unnamed and numbered registers.
   * With `numbered`, even a deletion within one line goes to register 1.
   */
  store(content: Register, how: "yank" | "delete", name?: string, numbered?: boolean): void;
  /** Whether there is a register with this name, empty or not. */
  has(name: string): boolean;
  /** Adds a register of your own, with a one-character name. */
  define(name: string, source: RegisterSource): Dispose;
  /** The names of the registers that there are. */
  names(): string[];
  /**
   * Until it is disposed of, each cursor that `eachCursor` reaches fills registers of its own, and
   * finds them again the next time. Those of the main cursor then become everyone's.
   */
  separate(): Dispose;
}

/** `e.macros`: recording typed keys, and playing them. */
export interface Macros {
  /** The name given to `start`, while keys are being recorded. */
  readonly recording: string | undefined;
  /** Starts recording. The status line shows the name. */
  start(name?: string): void;
  /** Ends recording, and gives the keys without the last `drop`, which asked for the end. */
  stop(drop?: number): Key[];
  /** Makes recorded keys the next to be read. A command that fails drops the rest. */
  play(keys: readonly Key[], times?: number): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** vi's registers. */
    readonly registers: Registers;
    /** Keyboard macros. */
    readonly macros: Macros;
  }
  interface OptionTypes {
    /** `unnamed` or `unnamedplus`: yanks, deletions and puts use the system's clipboard. */
    clipboard: string;
  }
}
