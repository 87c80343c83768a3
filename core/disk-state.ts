import type { Buffer } from "./buffer.ts";
import { looksSame, spells } from "./file/changes.ts";
import type { Files } from "./files.ts";

/** Where size and times leave a doubt, or if `thorough`, the content decides. */
export function compareWithDisk(
  files: Files,
  buffer: Buffer,
  thorough: boolean,
): "changed" | "deleted" | undefined {
  const { path, disk, snapshot } = buffer;
  const now = path === undefined ? undefined : files.stat(path);
  if (!now) return disk && "deleted";
  if (!disk || now.kind !== "file" || now.size !== disk.size) return "changed";
  if (looksSame(disk, now, !!snapshot) && !(thorough && snapshot)) return undefined;
  if (snapshot && spells(snapshot, files.readBytes(path!))) {
    if (!looksSame(disk, now, true)) buffer.disk = now;
    return undefined;
  }
  buffer.outdate();
  return "changed";
}
