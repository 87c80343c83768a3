import type { Editor } from "e";

export default function (e: Editor) {
  e.ex.define("check", {
    doc: "Load the real :check, which hides this one, and run it.",
    async run() {
      const { default: plugin } = await import("./project-check.ts");
      e.plugins.load("check", plugin);
      e.ex("check");
    },
  });
}
