/** What cannot be looked at counts as absent, as does what is outside the scripts' scope. */
export function stat(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}
