/**
 * `e.trust`: whether the user lets a project choose what runs. Ask before you start a program that
 * reads its files, as a language server or git does. Each method takes a file or a folder, by
 * default the current buffer's, and looks at the disk: keep the answer until a `trust` event.
 */
export interface Trust {
  /**
   * The real path of the project that a path is in: its repository's root, else the working folder
   * if that holds it, else its own folder.
   */
  project(path?: string): string;
  /** Whether that project is trusted. Under `--restricted` none is. */
  allows(path?: string): boolean;
  /**
   * Says in a passing line what `:trust` would do, such as `"start clangd"`, unless the project is
   * trusted or has had such a line.
   */
  offer(gain: string, path?: string): void;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Which projects may choose what runs. */
    readonly trust: Trust;
  }
  interface Events {
    /** The user has trusted a project, or taken that back. */
    trust: { readonly project: string; readonly trusted: boolean };
  }
}
