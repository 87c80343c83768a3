import type { Buffer, Position, Span, StyledText, Task } from "../../../core/mod.ts";

/** A file or a buffer to preview, in its syntax's colours. */
export interface PreviewPlace {
  /** A buffer, or the path of a file, which is read but not opened. */
  readonly source: Buffer | string;
  /** The place to show and to mark. Without this, the start is shown. */
  readonly position?: Position;
  /** The text from `position` up to here is marked as a match. */
  readonly end?: Position;
}

/** Describes a list to pick from. */
export interface Choices<T> {
  /** Shown before the query, such as `"File: "`. */
  readonly label: string;
  /**
   * What there is to pick. A generator is read a little at a time while the user types. It can
   * yield `undefined`, which is skipped, to let keys through while it finds nothing.
   */
  readonly items?: Iterable<T | undefined>;
  /**
   * Gets the items for each query from elsewhere. They take the place of the earlier ones, and are
   * matched as those were. `signal` aborts when the query changes. A `Failure` is shown above the list.
   */
  fetch?(query: string, signal: AbortSignal): Promise<Iterable<T>>;
  /**
   * Instead of `items`: finds the matches of each query by itself. They are listed as they come,
   * in batches, up to 500,000. `signal` aborts when the query changes.
   */
  search?(query: string, signal: AbortSignal): AsyncIterable<readonly T[]>;
  /** The query to start with. */
  readonly query?: string;
  /** What is shown and matched for an item. The default is `String(item)`. */
  text?(item: T): string;
  /** Shown faintly after that, and not matched. */
  detail?(item: T): string;
  /** Where an item is, for Ctrl-Q to list. The default is its preview, if that is a place. */
  place?(item: T): PreviewPlace | undefined;
  /**
   * What the quickfix list says of an item. The default is its text and detail. For a column in a
   * file that is given by its path, this must be the line: the column is counted in it.
   */
  listed?(item: T): string;
  /** What to show of the selected item, beside or above the list. A `Failure`'s message shows too. */
  preview?(
    item: T,
  ): readonly StyledText[] | Promise<readonly StyledText[]> | PreviewPlace | undefined;
}

/** `e.picker`: picking from a list by typing some of an item's letters. */
export interface Picker {
  /** Gives the item that the user picks, or `undefined`. Use it with `yield*`. */
  pick<T>(choices: Choices<T>): Task<T | undefined>;
  /** `pick` for async functions. */
  pickAsync<T>(choices: Choices<T>): Promise<T | undefined>;
}

declare module "../../../core/mod.ts" {
  interface Events {
    /** A picker has read a file into a scratch buffer to preview it. A listener sets its file type. */
    previewfile: { readonly buffer: Buffer; readonly path: string };
    /** Ctrl-Q has closed a picker. These are the places of its matches, as `e.quickfix.set` takes them. */
    pickerlist: {
      readonly title: string;
      readonly entries: readonly {
        readonly text: string;
        readonly place: { readonly path: string; readonly line: number; readonly column?: number };
      }[];
    };
    /** A picker is drawing a line of a buffer. A listener may give it `spans`. */
    previewline: { readonly buffer: Buffer; readonly line: number; spans: readonly Span[] };
  }
  interface Services {
    /** Picking from a list. */
    readonly picker: Picker;
  }
}
