import { Failure } from "../core/failure.ts";
import { isInside } from "../core/path.ts";
import { tried } from "./errors.ts";
import { realPath } from "./paths.ts";
import { DELETED } from "./working-folder.ts";

/** What `--restricted` leaves within reach. */
export interface Restriction {
  readonly folder: string;
  /** The files named on the command line. */
  readonly files: readonly string[];
  /** Start-up files and folders, which may be read and not written. */
  readonly readable: readonly string[];
}

/**
 * Deno turns each byte of a name that is not UTF-8 into U+FFFD, which spells a different name. So
 * that character is only let through in the names of things that exist.
 */
function isSpelledRight(path: string): boolean {
  const doubtful = /^.*\ufffd[^/]*/s.exec(path)?.[0];
  return path.isWellFormed() && (!doubtful || !!tried(() => Deno.lstatSync(doubtful)));
}

/** Decides, in the host and on real paths, what the editor may touch. */
export class Access {
  readonly limits: Restriction | undefined;

  constructor(restriction: Restriction | undefined) {
    const real = (paths: readonly string[]) =>
      paths.flatMap((path) => tried(() => realPath(path)) ?? []);
    this.limits = restriction && {
      folder: realPath(restriction.folder),
      files: real(restriction.files),
      readable: real(restriction.readable),
    };
  }

  /** The path to use in place of the one given. Throws if that is out of reach. */
  check(path: string, access: "read" | "write"): string {
    if (typeof path !== "string" || !path.startsWith("/") || path.includes("\0")) {
      throw new Failure("that is not a valid path");
    }
    if (isInside(DELETED, path)) throw new Failure("the working folder has been deleted");
    if (!isSpelledRight(path)) {
      throw new Failure("names that are not valid UTF-8 are not supported");
    }
    if (!this.limits) return path;
    const { folder, files, readable } = this.limits, real = tried(() => realPath(path));
    const allowed = real !== undefined &&
      (isInside(folder, real) || files.includes(real) ||
        access === "read" && readable.some((each) => isInside(each, real)));
    if (!allowed) throw new Failure(`--restricted allows only paths inside ${folder}`);
    return real;
  }

  allows(path: string): boolean {
    return !this.limits || tried(() => this.check(path, "write")) !== undefined;
  }

  checkShell(): void {
    if (this.limits) throw new Failure("--restricted does not allow shell commands");
  }
}
