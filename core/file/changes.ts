// Whether a file still is what a buffer last read or wrote.
import type { FileInfo } from "../system.ts";
import type { Text } from "../text/text.ts";
import type { Format } from "./format.ts";
import { serialise } from "./serialise.ts";

/** What a file held, in a form from which its bytes can be made again. */
export interface Snapshot {
  readonly text: Text;
  readonly format: Format;
}

/** Whether nothing about a file suggests a change. `ctime` counts only whole seconds. */
export function looksSame(then: FileInfo, now: FileInfo, withCtime: boolean): boolean {
  return now.id === then.id && now.mtime === then.mtime && (!withCtime || now.ctime === then.ctime);
}

export function spells({ text, format }: Snapshot, bytes: Uint8Array): boolean {
  let at = 0;
  for (const piece of serialise(text, format)) {
    for (let i = 0; i < piece.length; i++) if (piece[i] !== bytes[at++]) return false;
  }
  return at === bytes.length;
}
