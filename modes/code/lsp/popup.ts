// The float that shows an answer until the next key.
import type { Editor, Float, Key, StyledText } from "../../../core/mod.ts";
import type { Ask } from "./commands.ts";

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

export class Popup {
  #close: (() => void) | undefined;

  constructor(private readonly e: Editor) {}

  /** In `--batch` it prints the lines. */
  show(lines: readonly StyledText[], ask: Ask): void {
    const { e } = this;
    if (e.launch.batch) return e.message(lines.map(plain).join("\n"), "output");
    if (!ask.isCurrent()) return;
    this.#close?.();
    const float = e.screen.addFloat({ anchor: ask.cursor, lines, maxHeight: HEIGHT });
    const stopListening = e.addEventListener("keypress", (event) => {
      const rows = overflows(float, lines) ? SCROLLS[event.key] : undefined;
      if (!rows) return close();
      float.scroll(rows);
      event.preventDefault();
    });
    const close = this.#close = (): void => (float.dispose(), stopListening());
  }
}

function overflows({ area }: Float, lines: readonly StyledText[]): boolean {
  if (!area) return false;
  const rowsOf = (line: StyledText) => Math.ceil(plain(line).length / (area.width - 4)) || 1;
  return lines.reduce((sum, line) => sum + rowsOf(line), 0) > area.height - 2;
}
