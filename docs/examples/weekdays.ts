import type { Editor } from "e";

const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"];

export default function (e: Editor) {
  e.completion.define("weekdays", {
    automatic: true,
    serves: (buffer) => buffer.options.get("filetype") === "markdown",
    complete: () => ({
      items: DAYS.map((label) => ({ label, kind: "day", snippet: `${label} at \${1:noon}` })),
    }),
  });
}
