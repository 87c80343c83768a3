import * as std from "@std/path";

/** An empty part, or one of dots. */
const UNUSUAL = /\/\.{0,2}(?:\/|$)/;

/** Stands for a name that cannot be told, as one that is not UTF-8. The host refuses such a path. */
export const NAMELESS = "\ufffd";

// The package ships no types, so the parts in use get theirs here.

/** The last part of a path. */
export const basename: (path: string) => string = std.basename;
/** The folder part of a path. */
export const dirname: (path: string) => string = std.dirname;
/** A path's extension with its dot, or `""`. */
export const extname: (path: string) => string = std.extname;
/** Joins parts into one normalised path. */
export const join: (first: string, ...rest: string[]) => string = (...parts) => {
  // Most paths are normal already, and looking is far quicker than normalising.
  const path = (parts.at(-1) === "." ? parts.slice(0, -1) : parts).join("/");
  const isNormal = parts.every((part) => typeof part === "string") && !UNUSUAL.test(path);
  return isNormal && path && parts[0][0] === "/" ? path : std.join(...parts);
};

/** Whether `path` is `folder` or lies below it. Both must be absolute and normalised. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}
