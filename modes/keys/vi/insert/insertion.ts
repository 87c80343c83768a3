import {
  type Buffer,
  carried,
  type Editor,
  pos,
  type Position,
  type Text,
} from "../../../../core/mod.ts";
import type { Input, Recording } from "../grammar/repeater.ts";

/** How an insertion begins. */
export interface Opening {
  /** How many times what is typed goes in. */
  readonly count?: number;
  /** It is on a new line, and each repetition gets one too. */
  readonly opened?: boolean;
  /** Autoindent made the blanks before the cursor. */
  readonly indented?: boolean;
  readonly mode?: "insert" | "replace";
  /** Replacing goes by screen cells and not by characters, as after `gR`. */
  readonly byCells?: boolean;
  /** Runs after Esc has ended it. */
  onEnd?(): void;
}

/** One run of typing, which Esc or moving the cursor ends. */
export class Insertion {
  readonly buffer: Buffer;
  readonly inputs: Input[] = [];
  /** Where it began. Backspace pauses there. */
  start: Position;
  /** Where Ctrl-W and Ctrl-U pause instead, after the cursor was moved: where typing began before. */
  earlierStart: { readonly at: Position; readonly lasts: boolean } | undefined;
  /** Before the cursor is only what autoindent put there, which goes again if nothing is typed. */
  indented: boolean;
  /** Where that indent ends. */
  indentEnd: number;
  /** The indent that `^` Ctrl-D removed, which the next line gets back. */
  heldIndent: number | undefined;
  /** In replace mode, what each typed character took the place of: `""` for nothing. */
  readonly replaced: string[] = [];
  /** When replacing by cells, the first line that Return added at the end of the text. */
  firstAdded = Infinity;
  /** What `.` repeats of it. Typing on after moving the cursor has none until the first key. */
  recording: Recording | undefined;
  /** The cursor and the buffer's version after the last key, to notice what others do. */
  seen: { cursor: Position; version: number };
  /** Where the latest run of plain characters began. The mark `.` stays there. */
  runStart: Position | undefined;
  /** The length of the first line before anything was typed. */
  readonly startLength: number;
  /** The text and the start before anything was typed. */
  readonly original: { readonly text: Text; readonly start: Position };

  constructor(readonly e: Editor, readonly opening: Opening, public overwrites: boolean) {
    const { buffer, cursor } = e;
    this.buffer = buffer;
    this.indented = !!opening.indented;
    this.indentEnd = this.indented ? cursor.col : 0;
    this.start = this.indented && opening.opened ? pos(cursor.line) : cursor;
    this.seen = { cursor, version: buffer.version };
    this.startLength = buffer.text.lineLength(cursor.line);
    this.original = { text: buffer.text, start: this.start };
  }

  get replacesCells(): boolean {
    return this.overwrites && !!this.opening.byCells;
  }

  /** Moves along with the cursor, which changes before it have pushed since the last key. */
  follow(): void {
    const { cursor } = this.e, old = this.seen.cursor;
    this.start = carried(this.start, old, cursor);
    this.runStart &&= carried(this.runStart, old, cursor);
    this.seen = { cursor, version: this.buffer.version };
  }

  /** Goes on in another place, as at a snippet's next stop. */
  restartAt(at: Position): void {
    this.start = this.e.cursor = at;
    this.runStart = undefined;
    this.indented = false;
    this.seen = { cursor: this.e.cursor, version: this.buffer.version };
  }

  /** An option that `paste` turns off. */
  helps(option: "autoindent" | "smarttab"): boolean {
    const { options } = this.buffer;
    return options.get(option) && !options.get("paste");
  }

  /** The columns that Tab and Backspace count for at the cursor; 0 if they are plain. */
  softTab(inIndent: boolean): number {
    const { options } = this.buffer, soft = options.get("softtabstop");
    if (options.get("paste")) return 0;
    const byShift = soft < 0 || inIndent && options.get("smarttab");
    return byShift ? options.get("shiftwidth") || options.get("tabstop") : soft;
  }
}
