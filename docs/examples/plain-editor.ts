import { type Editor, isPrintable, nextChar, pos, previousChar } from "e";

export default function (e: Editor) {
  const line = () => e.buffer.line(e.cursor.line);
  const left = ({ line: row, col } = e.cursor) =>
    col > 0 || row === 0 ? pos(row, previousChar(line(), col)) : pos(row - 1, Infinity);
  const type = (text: string) => e.cursor = e.buffer.insert(e.cursor, text);

  const keys: Record<string, () => unknown> = {
    "<Left>": () => e.cursor = left(),
    "<Right>": () => e.cursor = pos(e.cursor.line, nextChar(line(), e.cursor.col)),
    "<Up>": () => e.cursor = pos(Math.max(0, e.cursor.line - 1)),
    "<Down>": () => e.cursor = pos(e.cursor.line + 1),
    "<CR>": () => type("\n"),
    "<Paste>": () => type(e.keys.last.text ?? ""),
    "<BS>": () => e.buffer.delete(left(), e.cursor),
    "<C-z>": () => e.buffer.history.undo(),
    "<C-s>": () => e.buffers.save(e.buffer),
    "<C-q>": () => e.buffer.modified ? e.message("Save first") : e.quit(),
  };
  for (const [key, run] of Object.entries(keys)) e.keys.bind("plain", key, run);

  e.commands.define("type", {
    doc: "Insert the key.",
    run: ({ keys: [key] }) => isPrintable(key) && type(key),
  });
  e.modes.define("plain", { doc: "Keys type.", fallback: "type", cursor: "bar" });
  e.mode = "plain";

  let note = "^S save  ^Z undo  ^Q quit";
  e.addEventListener("message", ({ text }) => note = text);
  e.screen.addPanel({
    side: "bottom",
    size: () => 1,
    draw: (row) => row.write(0, 0, `${e.buffer.name}  ${note}`),
  });
}
