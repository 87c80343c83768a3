// The conflicts that a merge leaves in a file. Until one is seen, no more than this file is read.
import type { Buffer, Editor } from "../../../core/mod.ts";
import defer * as colours from "./colours.ts";
import defer * as commands from "./commands.ts";

/** A larger text is not searched unasked, and so its conflicts have no colours. */
const LARGEST_COLOURED = 4 * 2 ** 20;

export default function conflicts(e: Editor): void {
  e.faces.define("conflict.marker", { fg: 1, bold: true });
  e.faces.define("conflict.ours", { fg: 2 });
  e.faces.define("conflict.base", { dim: true });
  e.faces.define("conflict.theirs", { fg: 6 });
  e.defer("commands", () => commands.defineCommands(e));
  if (e.launch.batch) return;

  const searched = new WeakMap<Buffer, number>();
  let colour: ((buffer: Buffer) => void) | undefined;
  function search(): void {
    for (const { buffer } of e.windows.list()) {
      const { text, version, scratch } = buffer;
      if (scratch || text.size > LARGEST_COLOURED || searched.get(buffer) === version) continue;
      searched.set(buffer, version);
      // A marker could be cut in two by the end of a chunk, but hardly both of these.
      if (!text.chunks().some((it) => it.includes("<<<<<<<") || it.includes(">>>>>>>"))) continue;
      (colour ??= colours.colourer(e, LARGEST_COLOURED))(buffer);
    }
  }
  for (const type of ["focus", "reload", "idle"] as const) e.addEventListener(type, search);
  search();
}
