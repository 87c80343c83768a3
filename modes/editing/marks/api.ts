import type { Buffer, Dispose, Position } from "../../../core/mod.ts";

/** A position in some buffer. */
export interface Place {
  /** The buffer. */
  readonly buffer: Buffer;
  /** The position in it. */
  readonly position: Position;
}

/** A mark in a file that is not open. */
export interface FileMark {
  /** A capital letter or a digit. */
  readonly name: string;
  /** The file. */
  readonly path: string;
  /** The position in it. */
  readonly position: Position;
}

/** `e.marks`: vi's named marks (`a`-`z`, `A`-`Z`, `0`-`9`, `' [ ] < > . ^`) and the jump list. */
export interface Marks {
  /** Where a mark is, if it is set. A capital or a digit can be in another file, which this opens. */
  get(name: string): Place | undefined;
  /** Sets a mark in the current buffer, or unsets it. */
  set(name: string, position: Position | undefined): void;
  /** Sets a mark in a file without opening it. */
  setInFile(mark: FileMark): void;
  /** The names of the marks that are set in open buffers. */
  names(): string[];
  /** The marks whose files are not open. */
  inFiles(): FileMark[];
  /** Notes the start of a jump, for `''` and Ctrl-O. That is the cursor unless it is given. */
  noteJump(from?: Position): void;
  /** This window's jump list, oldest first, and the index that Ctrl-O and Ctrl-I have reached. */
  jumps(): { readonly places: readonly Place[]; readonly index: number };
  /** The same for the current buffer's change list, which `g;` and `g,` go through. */
  changes(): { readonly places: readonly Place[]; readonly index: number };
  /** Steps through the jump list, back if `count` is negative, and says where that leads. */
  stepJumps(count: number): Place | undefined;
  /** The same for the places where the current buffer was changed. */
  stepChanges(count: number): Place | undefined;
  /** Like `e.registers.separate`, for the current buffer's marks. Capitals and digits stay shared. */
  separate(): Dispose;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** vi's named marks and the jump list. */
    readonly marks: Marks;
  }
}
