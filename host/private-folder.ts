/** Anyone can make a name in the temporary folder. `stat` must not have followed a link. */
export function isPrivateFolder(stat: Deno.FileInfo | undefined): boolean {
  return !!stat?.isDirectory && stat.uid === Deno.uid() && (stat.mode! & 0o077) === 0;
}
