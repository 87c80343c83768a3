/** What `e.files.search` looks for, and where. */
export interface SearchOptions {
  /** Files, and folders to walk as `e.files.walk` does. Links in those are not followed. */
  readonly paths: readonly string[];
  /** What a line must match. It must not be able to match a line break. */
  readonly pattern: RegExp;
  /** Texts in ASCII, of which every match holds one, in either case. They make it much faster. */
  readonly clues?: readonly string[];
  /** Ends the search. So does leaving the loop that reads it. */
  readonly signal?: AbortSignal;
}

/** A line that `e.files.search` found. */
export interface FoundLine {
  /** Its file's absolute path. */
  readonly path: string;
  /** Its index. */
  readonly line: number;
  /** Its text, up to 2,000 characters. */
  readonly text: string;
  /** Where its first match starts. */
  readonly from: number;
  /** Where that ends. */
  readonly to: number;
}

/** A search as it is sent to another thread. */
export interface SearchSpec {
  readonly paths: readonly string[];
  readonly source: string;
  readonly flags: string;
  readonly clues: readonly string[];
  /** The value of `fileencodings`. */
  readonly encodings: string;
  /** Texts to search in place of their files, which need not exist. */
  readonly texts: ReadonlyMap<string, string>;
}

/** The system's side of a search. A read gives what was found in a moment, or nothing at the end. */
export interface RunningSearch {
  read(): Promise<FoundLine[] | undefined>;
  readSync(): FoundLine[] | undefined;
  end(): void;
}
