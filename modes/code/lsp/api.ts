import type { Dispose } from "../../../core/mod.ts";

/** Declares a language server. */
export interface ServerSpec {
  /** The program and its arguments, which no shell sees. It talks on its standard streams. */
  readonly command: readonly string[];
  /** The file types that it serves. With none, it is turned off. */
  readonly filetypes: readonly string[];
  /**
   * Names that mark the folder it runs in. The first that is found, at or above the file, decides;
   * without any, that is the project's folder.
   */
  readonly roots?: readonly string[];
  /** Where none of its `roots` is found, it starts only as the last resort of a `group`. */
  readonly needsRoot?: boolean;
  /** Of the servers in one group, one serves a file: that with the nearest root, else the first. */
  readonly group?: string;
  /** What it gets when it asks for its configuration, such as `{ python: { analysis: {} } }`. */
  readonly settings?: object;
  /** What it is given at its start. */
  readonly initializationOptions?: object;
  /** Variables to add to its environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** How to install it, for `:health`. */
  readonly install?: string;
}

/** `e.lsp`: language servers. */
export interface Lsp {
  /**
   * Adds a server, which needs a `command` and `filetypes`, or changes the given parts of one.
   * `settings` and `initializationOptions` are merged into those that it had.
   */
  define(name: string, spec: Partial<ServerSpec>): Dispose;
  /** Every server, running or not, with the path of its program if that is installed. */
  list(): (ServerSpec & { readonly name: string; readonly program: string | undefined })[];
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Language servers. */
    readonly lsp: Lsp;
  }
  interface OptionTypes {
    /** A language server formats the buffer when it is saved. */
    formatonsave: boolean;
    /** Show the types and the names of parameters that a language server infers. */
    inlayhints: boolean;
    /** The milliseconds for which a language server's answer is awaited. */
    lsptimeout: number;
  }
}
