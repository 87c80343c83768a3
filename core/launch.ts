/** How the editor was started. */
export interface Launch {
  /** There is no screen, and the editor ends after the command line's actions. */
  readonly batch: boolean;
  /** The files named on the command line, as absolute paths. */
  readonly files: readonly string[];
  /** What follows `--run FILE` on the command line, for that script to read. */
  readonly args: readonly string[];
  /** Whether the command line says where the cursor goes, as `+12` and `file:12` do. */
  readonly positioned: boolean;
  /** Whether `--restricted` was given, so that no program can run. */
  readonly restricted: boolean;
  /** With `--trust`, the working folder and the named files. To ask about a path, use `e.trust`. */
  readonly trusted: readonly string[];
  /** The editor's version. */
  readonly version: string;
}
