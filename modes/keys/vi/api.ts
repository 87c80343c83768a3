import type {
  Buffer,
  Dispose,
  Options,
  Position,
  Range,
  Selection,
  Task,
  Text,
  Window,
} from "../../../core/mod.ts";

/** What every motion, text object, operator and command declares. */
export interface ViSpec {
  /** One or two sentences for the help. */
  readonly doc: string;
  /** The keys to bind it to, in Vim's notation; a list gives several ways to type it. */
  readonly keys?: string | readonly string[];
}

/** What was typed before a command. */
export interface Prefix {
  /** The count; 1 if none was typed. */
  readonly count: number;
  /** Whether a count was typed. */
  readonly counted: boolean;
  /** The register named with `"`, if any. */
  readonly register: string | undefined;
}

/** What a motion or a text object is given. */
export interface MotionContext extends Prefix {
  /** The current window, which knows what is folded. */
  readonly window: Window;
  /** The current buffer's text. */
  readonly text: Text;
  /** The cursor. */
  readonly from: Position;
  /** The options, to read. */
  readonly options: Pick<Options, "get">;
  /** The name of the operator that waits for it, if one does. */
  readonly operator: string | undefined;
  /** The selection, in visual mode. */
  readonly selection: Selection | undefined;
  /** The screen column that moving up and down aims for. */
  goal(): number;
  /** Call this often in a long search, so that Ctrl-C can stop it. */
  checkpoint(): void;
}

/** Whether an operator leaves out the last character, takes it too, or takes whole lines. */
export type MotionSpan = "exclusive" | "inclusive" | "linewise";

/** Where a motion ends, when a position alone does not say enough. */
export interface Target {
  /** Where the cursor goes. */
  readonly position: Position;
  /** Replaces the motion's own span. */
  readonly span?: MotionSpan;
  /** The screen column that `j` and `k` then aim for. */
  readonly goal?: number;
  /** The motion went this far and then failed, which cancels its operator and any macro. */
  readonly failed?: boolean;
  /** An exclusive motion to the start of a line takes the break before it, which vi leaves out. */
  readonly exact?: boolean;
}

/** Declares a motion. */
export interface MotionSpec extends ViSpec {
  /** The default is `"exclusive"`. */
  readonly span?: MotionSpan;
  /** It goes in the jump list. */
  readonly jump?: boolean;
  /** @internal Deleting over it fills register 1 even within a line. The default is `jump`. */
  readonly numbered?: boolean;
  /** Where it leads; `undefined` if it fails. A generator can read more keys. */
  move(context: MotionContext): Position | Target | undefined | Task<Position | Target | undefined>;
}

/** The text that a text object covers. In visual mode, `from` becomes the anchor. */
export interface Extent extends Range {
  /** It is the whole lines from that of `from` to that of `to`. */
  readonly linewise?: boolean;
  /** The character at `to` belongs to it too. */
  readonly inclusive?: boolean;
  /** If it ends at the start of a line it takes the break before that, which vi leaves out. */
  readonly exact?: boolean;
  /** There is no such object after all, and the cursor goes to `to`, where the search ended. */
  readonly failed?: boolean;
}

/** Declares a text object. */
export interface TextObjectSpec extends ViSpec {
  /** It goes in the jump list. */
  readonly jump?: boolean;
  /** The text that it covers; `undefined` if there is none. A generator can read more keys. */
  select(context: MotionContext): Extent | undefined | Task<Extent | undefined>;
}

/** The text that an operator works on. Whole lines end at the last one's end, before its break. */
export interface Region extends Range {
  /** Characters, whole lines, or a rectangle on the lines from `from` to `to`. */
  readonly kind: "char" | "line" | "block";
  /** A block's screen columns, from `left` up to `right`, which is `Infinity` after `$`. */
  readonly columns?: { readonly left: number; readonly right: number };
}

/** What an operator is given. The cursor is at the start of the region. */
export interface OperatorContext extends Prefix, Region {
  /** The current buffer. */
  readonly buffer: Buffer;
  /** Whether the region was selected in visual mode. Only then is the count the operator's own. */
  readonly visual: boolean;
  /** The region as ranges: one for each line of a block, and otherwise just one. */
  ranges(): Range[];
}

/** Declares an operator. Typing it twice, or its last key twice, takes the current line. */
export interface OperatorSpec extends ViSpec {
  /** It always takes whole lines. */
  readonly linewise?: boolean;
  /** `false` keeps `.` from repeating it, as for `y`. */
  readonly repeat?: boolean;
  /** What it does. A generator can read more keys, and `.` gives it the same ones again. */
  run(context: OperatorContext): unknown;
}

/** Declares a command that takes a count and a register. */
export interface ViCommandSpec extends ViSpec {
  /** The modes that its keys are bound in. The default is `"normal"`. */
  readonly modes?: string | readonly string[];
  /** `.` repeats it, with any keys that it read and any insertion that it began. */
  readonly repeat?: boolean;
  /** With several cursors it runs just once, at the main one, as undo and scrolling do. */
  readonly once?: boolean;
  /** What it does. A generator can read more keys. */
  run(context: Prefix): unknown;
}

/** A change that `.` can repeat. What it holds besides is private. */
export interface Repeatable {
  /** What was typed for it, to show to the user. */
  readonly label: string;
}

/**
 * `e.vi`: the grammar of vi. Whatever you define is a command in `e.commands` under the name that
 * you give, and gets counts, registers, `.`, undo and visual mode. The built-in ones are `vi.*`.
 */
export interface Vi {
  /** Adds a motion to normal, visual and operator mode. */
  defineMotion(name: string, spec: MotionSpec): Dispose;
  /** Adds a text object to visual and operator mode. */
  defineTextObject(name: string, spec: TextObjectSpec): Dispose;
  /** Adds an operator to normal and visual mode. Its command takes a motion's name as argument. */
  defineOperator(name: string, spec: OperatorSpec): Dispose;
  /** Adds any other command. */
  defineCommand(name: string, spec: ViCommandSpec): Dispose;
  /** The count typed before the command that is running, for one that is bound with `e.keys`. */
  readonly count: number | undefined;
  /** The same for the register. */
  readonly register: string | undefined;
  /** The kind of the current buffer's last selection, whose ends are the marks `<` and `>`. */
  readonly lastSelectionKind: Selection["kind"] | undefined;
  /** What `.` repeats. */
  lastChange: Repeatable | undefined;
  /** Makes a change again at the cursor. `lastChange` stays as it is. */
  repeat(change: Repeatable, count?: number): Task;
  /** Reads a motion or a text object as an operator does. Gives `undefined` if the user cancels. */
  readRegion(): Task<Region | undefined>;
  /** Reads and runs one command of normal mode, then returns to the current mode, like Ctrl-O. */
  once(): Task;
  /** Runs a task in normal mode, then returns to the mode, the selection and any waiting operator. */
  aside<T>(task: Task<T>): Task<T>;
  /** Inserts text at the cursor, as it is. In insert mode it becomes part of what `.` repeats. */
  insert(text: string): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The grammar of vi. */
    readonly vi: Vi;
  }
  interface Events {
    /** A change that `.` can repeat is complete. Repeating one does not count. */
    repeatable: { readonly change: Repeatable };
    /** An insertion in vi's insert or replace mode has ended. */
    insertend: { readonly text: string };
    /**
     * vi is about to indent a line to `width` columns, which a listener may change: a line that
     * autoindent opens, one whose first non-blank is the closing bracket `char` just typed, or
     * one that `=` covers. The line is already in the buffer. Cancelled, `=` leaves it as it is.
     */
    indent: {
      readonly buffer: Buffer;
      readonly line: number;
      readonly reason: "open" | "typed" | "reindent";
      readonly char?: string;
      /** The text before `=` began. Only indents have changed since. */
      readonly original?: Text;
      width: number;
    };
  }
  interface OptionTypes {
    /** Columns for one step of indent; 0 means `tabstop`. */
    shiftwidth: number;
    /** Indent, and insert tabs, as spaces. */
    expandtab: boolean;
    /** Columns that Tab and Backspace count for; 0 is off, and -1 means `shiftwidth`. */
    softtabstop: number;
    /** In an indent, Tab and Backspace go by `shiftwidth`. */
    smarttab: boolean;
    /** Shifting rounds the indent to a multiple of `shiftwidth`. */
    shiftround: boolean;
    /** A new line gets the indent of the one before. */
    autoindent: boolean;
    /** The longest line that typing and `gq` make; 0 is off. */
    textwidth: number;
    /** Without `textwidth`, typing breaks lines this far from the window's right edge. */
    wrapmargin: number;
    /** Letters that say how text is formatted. */
    formatoptions: string;
    /** Typing a closing bracket briefly shows the opening one. */
    showmatch: boolean;
    /** Tenths of a second for which `showmatch` shows it. */
    matchtime: number;
    /** Joining puts two spaces after a sentence. */
    joinspaces: boolean;
    /** Jumps to another line go to its first non-blank. */
    startofline: boolean;
    /** What Backspace may delete in insert mode. */
    backspace: string;
    /** The kinds of number that Ctrl-A and Ctrl-X know. */
    nrformats: string;
    /** The keys that move on to the next or the previous line. */
    whichwrap: string;
    /** The characters that words are made of. */
    iskeyword: string;
    /** The nroff macros that start a paragraph. */
    paragraphs: string;
    /** The nroff macros that start a section. */
    sections: string;
    /** The brackets that `%` knows. */
    matchpairs: string;
    /** Changes to more lines than this are reported. */
    report: number;
    /** The rows that Ctrl-D and Ctrl-U scroll; 0 is half the window. */
    scroll: number;
    /** The command that `g@` runs. */
    operatorfunc: string;
    /** Where the cursor may be in a tab or past a line's end. */
    virtualedit: string;
    /** `~` is an operator. */
    tildeop: boolean;
    /** Typed text is taken as it is. */
    paste: boolean;
    /** Errors ring the bell. */
    errorbells: boolean;
    /** Leaving insert mode moves the cursor back one character. */
    escapeback: boolean;
    /** `h` and `l` stay within the line. */
    exmotion: boolean;
  }
}
