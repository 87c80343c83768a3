// A float at the cursor that stays until the next key.
import type { Dispose, Editor, Float, Key, StyledText } from "../../core/mod.ts";

const HEIGHT = 16;
/** While it holds more than it shows, these scroll it by so many rows. */
const SCROLLS: Record<Key, number | undefined> = {
  "<C-d>": HEIGHT / 2,
  "<C-u>": -HEIGHT / 2,
  "<C-f>": HEIGHT - 1,
  "<C-b>": 1 - HEIGHT,
  "<ScrollWheelDown>": 3,
  "<ScrollWheelUp>": -3,
};

const plain = (line: StyledText) =>
  typeof line === "string" ? line : line.map(({ text }) => text).join("");

function overflows({ area }: Float, lines: readonly StyledText[]): boolean {
  if (!area) return false;
  const rowsOf = (line: StyledText) => Math.ceil(plain(line).length / (area.width - 4)) || 1;
  return lines.reduce((sum, line) => sum + rowsOf(line), 0) > area.height - 2;
}

/** The result closes it sooner. In `--batch` the lines are printed instead. */
export function showPopup(e: Editor, lines: readonly StyledText[]): Dispose {
  if (e.launch.batch) {
    e.message(lines.map(plain).join("\n"), "output");
    return () => {};
  }
  const float = e.screen.addFloat({ anchor: e.cursor, lines, maxHeight: HEIGHT });
  const stopListening = e.addEventListener("keypress", (event) => {
    const rows = overflows(float, lines) ? SCROLLS[event.key] : undefined;
    if (!rows) return close();
    float.scroll(rows);
    event.preventDefault();
  });
  function close(): void {
    float.dispose();
    stopListening();
  }
  return close;
}
