// The URLs that scripts are imported by.

/**
 * Deno loads each URL once. Extra slashes near the root make a new URL for the same file, and
 * unlike a query they carry over to everything that it imports by a relative path.
 */
export function urlOf(path: string, generation = 0): string {
  // It must be spelled as Deno spells what `require` has loaded.
  const { pathname } = new URL(`file://${path.replace(/[%?#\\\s]/g, encodeURIComponent)}`);
  const [, first, ...rest] = pathname.split("/");
  if (rest.length === 0) return `file:///${first}?${generation}`;
  return `file:///${first}${"%2F".repeat(generation)}/${rest.join("/")}`;
}

/** Deno's hooks are given a path for a URL at times. */
export const pathOf = (url: string): string =>
  (url[0] === "/" ? url : decodeURIComponent(new URL(url).pathname)).replace(/\/+/g, "/");

export const mayRead = (path: string): boolean =>
  Deno.permissions.querySync({ name: "read", path }).state === "granted";

/** Imports are relative to the file itself when the script is a link into a folder of dotfiles. */
export function realPath(path: string): string {
  try {
    const real = Deno.realPathSync(path);
    return real === path || mayRead(real) ? real : path;
  } catch {
    return path;
  }
}
