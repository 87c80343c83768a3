import { type Editor, pos } from "e";

export default function (e: Editor) {
  const layer = e.decorations.layer();
  e.faces.define("todo", { fg: 3, undercurl: true });
  e.addEventListener("idle", () => {
    const lines = { start: e.window.top.line, end: e.window.rows().at(-1)!.line + 1 }, found = [];
    for (let line = lines.start; line < lines.end; line++) {
      const col = e.buffer.line(line).indexOf("TODO");
      if (col < 0) continue;
      const sign = { text: "!", face: "todo" };
      found.push({ from: pos(line, col), to: pos(line, col + 4), face: "todo", sign });
    }
    layer.replace(e.buffer, found, lines);
  });
}
