// Follows .editorconfig files.
import type { Buffer, Editor, Text } from "../../../core/mod.ts";
import { setLocal } from "../../common/mod.ts";
import { type Properties, propertiesOf } from "./properties.ts";
import defer * as settings from "./settings.ts";
import defer * as tidy from "./tidy.ts";

export { matchesGlob } from "./glob.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Follow .editorconfig files. */
    editorconfig: boolean;
  }
}

/** Tidying reads all of a text twice. */
const LARGEST_TIDIED = 32 * 2 ** 20;

interface Known {
  readonly path: string;
  readonly properties: Properties;
  /** The text as it was last read or saved. */
  original: Text;
}

export default function editorconfig(e: Editor): void {
  const known = new WeakMap<Buffer, Known>();
  e.options.define("editorconfig", { doc: "Follow .editorconfig files.", default: true });

  function configure(buffer: Buffer): void {
    const { path, text } = buffer;
    if (!path || !e.options.get("editorconfig")) return void known.delete(buffer);
    const properties = propertiesOf(e.files, path);
    known.set(buffer, { path, properties, original: text });
    if (properties.size === 0) return;
    setLocal(e, buffer, settings.editingSettings(properties));
    if (!buffer.isNew || buffer.modified) return;
    setLocal(e, buffer, settings.newFileSettings(properties));
    buffer.modified = false;
  }

  e.addEventListener("open", ({ buffer }) => configure(buffer));
  e.addEventListener("reload", ({ buffer }) => configure(buffer));
  // A new file type brings its own indentation, which the project's outranks.
  e.addEventListener("filetype", ({ buffer }) => {
    const properties = known.get(buffer)?.properties;
    if (properties?.size) setLocal(e, buffer, settings.editingSettings(properties));
  });

  e.addEventListener("beforesave", ({ buffer, path }) => {
    const file = known.get(buffer);
    if (file?.path !== path || !e.options.get("editorconfig") || !buffer.modified) return;
    const { properties, original } = file;
    if (Math.max(buffer.text.size, original.size) > LARGEST_TIDIED) return;
    if (properties.get("trim_trailing_whitespace") === "true") {
      tidy.trimChangedLines(buffer, original);
    }
    if (properties.get("insert_final_newline") === "true") {
      tidy.endChangedLastLine(buffer, original);
    }
  });
  e.addEventListener("save", ({ buffer, path }) => {
    if (buffer.modified || path !== buffer.path) return;
    const file = known.get(buffer);
    if (file?.path === path) file.original = buffer.text;
    else configure(buffer);
  });
}
