// The files that were looked at lately, in this run and in others.
import type { Editor } from "../../../core/mod.ts";
import { isFile } from "../../common/mod.ts";
import { oneRow } from "../../text/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { switchTo } from "../buffers/mod.ts";
import type { Notes } from "./notes.ts";

/** `notes` gives them with all that has happened up to now. */
export function defineRecent(e: Editor, notes: () => Notes): void {
  if (e.has("ex")) {
    e.ex.define("ol[dfiles]", {
      doc: "List the files that you looked at lately. g Space r picks one.",
      run() {
        const rows = notes().recent().map((path, i) => `${i + 1}: ${e.files.shorten(path)}`);
        e.message(rows.map(oneRow).join("\n") || "There are no recent files", "output");
      },
    });
  }
  e.commands.define("picker.recent", {
    doc: "Pick one of the files that you looked at lately. The latest before this one comes first.",
    *run({ args: [query] }) {
      const known = notes(), here = e.buffer.path && e.files.realPath(e.buffer.path);
      const paths = known.recent().sort((a, b) => Number(a === here) - Number(b === here));
      const path = yield* e.picker.pick({
        label: "Recent: ",
        items: paths.values().filter((path) => isFile(e.files, path)),
        query: typeof query === "string" ? query : "",
        text: (path) => e.files.shorten(path),
        preview: (source) => ({ source, position: known.position(source) }),
      });
      if (path !== undefined) yield* switchTo(e, path);
    },
  });
  e.keys.bind("normal", "g<Space>r", "picker.recent");
}
