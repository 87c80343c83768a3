import { type Editor, pos } from "e";

export default function (e: Editor) {
  e.vi.defineTextObject("number", {
    doc: "The number under the cursor, or the next one on the line.",
    keys: "in",
    select({ text, from: { line, col } }) {
      for (const match of text.line(line).matchAll(/-?\d+(\.\d+)?/g)) {
        const end = match.index + match[0].length;
        if (end > col) return { from: pos(line, match.index), to: pos(line, end) };
      }
    },
  });
}
