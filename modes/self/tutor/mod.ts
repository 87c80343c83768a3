// :tutor, a lesson to edit.
import type { Editor } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";

export default function tutor(e: Editor): void {
  e.commands.define("tutor", {
    doc: "Open a ten-minute lesson in the keys that are in use: vi's, or Emacs's.",
    *run() {
      const lesson = yield* e.keys.wait(
        e.mode === "emacs"
          ? import("./emacs.md", { with: { type: "text" } })
          : import("./lesson.md", { with: { type: "text" } }),
      );
      const buffer = e.buffers.create({ name: "[Tutor]", text: lesson.default, scratch: true });
      buffer.listed = true;
      const previous = e.buffer;
      e.window.show(buffer);
      if (!previous.path && !previous.scratch && previous.text.isEmpty) e.buffers.close(previous);
    },
  });
  if (!e.has("ex")) return;
  e.ex.define("tut[or]", {
    doc: "Open a ten-minute lesson, in a buffer that you are free to change.",
    run: () => e.commands.call("tutor"),
  });
}
