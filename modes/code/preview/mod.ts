// Gives the picker's previews their syntax colours, which the picker is too low to ask for.
import type { Editor } from "../../../core/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import type {} from "../syntax/mod.ts";

export default function preview(e: Editor): void {
  e.addEventListener("previewfile", ({ buffer, path }) => {
    const name = e.has("languages") && e.languages.detect(path, buffer.text.lineSlice(0, 0, 256));
    buffer.options.set("filetype", name || "");
  });
  e.addEventListener("previewline", (event) => {
    if (e.has("syntax")) event.spans = e.syntax.spans(event.buffer, event.line);
  });
}
