import type { Buffer, Dispose, Position, Range, StyledText } from "../../../core/mod.ts";

/** Text to put in place of a range. */
export interface CompletionEdit extends Range {
  /** The new text. */
  readonly text: string;
}

/** The parts of an item that can wait until it is selected. */
export interface CompletionDetails {
  /** A few words beside the label, such as a type. */
  readonly detail?: string;
  /** Lines that are shown beside the menu while it is selected. */
  readonly documentation?: readonly StyledText[];
  /** Changes elsewhere in the buffer that go with it, such as an import. They must not overlap. */
  readonly edits?: readonly CompletionEdit[];
}

/** One thing that the menu offers. Its positions are in the text as it was at the request. */
export interface CompletionItem extends CompletionDetails {
  /** What the menu shows. */
  readonly label: string;
  /** A word for what it is, such as `"function"`. */
  readonly kind?: string;
  /** What it inserts. The default is `label`. */
  readonly text?: string;
  /** A snippet in VS Code's syntax, which takes the place of `text` when Ctrl-Y accepts it. */
  readonly snippet?: string;
  /** What it replaces, on the cursor's line. The default is from the request's `start` to the cursor. */
  readonly range?: Range;
  /** What the typed part of its range is matched against. The default is `label`. */
  readonly filterText?: string;
  /** Orders the items that match equally well. The default is `label`. */
  readonly sortText?: string;
  /** Fetches more of it. Called at most once, when it is first selected. */
  resolve?(signal: AbortSignal): Promise<CompletionDetails | undefined>;
}

/** A source's answer. The menu narrows it as the user types. */
export interface CompletionList {
  /** The items, which need not match what has been typed. */
  readonly items: readonly CompletionItem[];
  /** The source is to be asked again after each further character. */
  readonly incomplete?: boolean;
}

/** What a source is asked. */
export interface CompletionRequest {
  /** The current buffer. */
  readonly buffer: Buffer;
  /** The cursor. */
  readonly cursor: Position;
  /** Where the word before the cursor starts; the cursor, if there is none. */
  readonly start: Position;
  /** Ctrl-X Ctrl-O, a word being typed, one of its `triggers`, or that its last list was incomplete. */
  readonly reason: "asked" | "word" | "trigger" | "incomplete";
  /** The character, if the reason is `"trigger"`. */
  readonly trigger?: string;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Declares a source of completions. */
export interface CompletionSourceSpec {
  /** Whether it has anything for a buffer. The default is that it has for all. It must be quick. */
  serves?(buffer: Buffer): boolean;
  /** With `autocomplete`, it opens the menu as words are typed. Other sources only join in. */
  readonly automatic?: boolean;
  /** The characters besides those of words after which it opens the menu, such as `"."`. */
  triggers?(buffer: Buffer): readonly string[];
  /** Its items. A failure is shown only if the user asked. */
  complete(
    request: CompletionRequest,
  ): CompletionList | undefined | Promise<CompletionList | undefined>;
}

/** `e.completion`: the menu of insert mode. */
export interface Completion {
  /** Adds a source, hiding any other of that name. */
  define(name: string, source: CompletionSourceSpec): Dispose;
  /** Whether the menu is on the screen. */
  readonly isOpen: boolean;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The menu of insert mode. */
    readonly completion: Completion;
  }
  interface OptionTypes {
    /** The completion menu opens as you type, where a language server or the like offers items. */
    autocomplete: boolean;
  }
}
