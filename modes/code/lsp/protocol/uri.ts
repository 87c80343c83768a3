// Paths as URIs, and back. Servers spell one URI in different ways, so compare paths, never URIs.

export function uriOf(path: string): string {
  return `file://${path.toWellFormed().split("/").map(encodeURIComponent).join("/")}`;
}

/** The path, unless the URI is of something other than a local file. */
export function pathOf(uri: string): string | undefined {
  const encoded = /^file:(?:\/\/(?:localhost)?)?(\/(?!\/).*)/is.exec(uri)?.[1];
  // A server may leave a "%" in a name as it is.
  return encoded?.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
