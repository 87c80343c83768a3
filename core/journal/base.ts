// The file that a journal's changes were made to.
import type { Core } from "../core.ts";
import { unlessFailure } from "../failure.ts";
import type { Format } from "../file/format.ts";
import type { Text } from "../text/text.ts";
import type { Base } from "./records.ts";

export function isAsItWas(core: Core, { path, size, mtime }: Base): boolean {
  const info = unlessFailure(() => core.files.stat(path));
  return info?.size === size && info.mtime === mtime;
}

/** The text that the changes were made to, if the file still holds it. */
export function baseText(core: Core, base: Base, format: Format): Text | undefined {
  if (base.hash === undefined && !isAsItWas(core, base)) return undefined;
  return unlessFailure(() => {
    if (core.files.stat(base.path)?.size !== base.size) return undefined;
    const { text } = core.buffers.read(base.path, format);
    return base.hash === undefined || base.hash === text.hash() ? text : undefined;
  });
}
