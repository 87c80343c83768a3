// The message line. What needs more than one row is the pager's, if that is loaded.
import { colAt, displayWidth, type Editor, type EditorEvent, nextChar } from "../../../core/mod.ts";
import { wrap } from "../../text/mod.ts";
import { isPrompting } from "../prompt/mod.ts";

/** Someone who is typing gets this many milliseconds to notice an error or a warning. */
const NOTICE = 2000;
const MOST_ROWS = 8;

/** Leaves out the middle of a line that is too wide, since its ends say the most. */
function abridge(line: string, width: number): string {
  const excess = displayWidth(line) - width, half = width >> 1;
  if (excess <= 0) return line;
  const tail = line.slice(nextChar(line, colAt(line, half + excess)));
  return `${line.slice(0, colAt(line, half))}…${tail}`;
}

export default function message(e: Editor): void {
  let current: EditorEvent<"message"> | undefined, progress: string | undefined;
  /** Whether it has been drawn, whether a key has come since, and whether it is to stay even so. */
  let seen = false, old = false, held = false;
  let stopHolding = () => {};

  e.faces.define("message.error", { fg: 1, bold: true });
  e.faces.define("message.warning", { fg: 5, bold: true });
  e.faces.define("message.progress", { italic: true });

  e.addEventListener("message", (event) => {
    if (current?.kind === "error" && event.kind !== "error" && !old) return;
    current = event;
    seen = old = held = false;
  });
  e.addEventListener("keypress", ({ mouse }) => {
    if (!seen || mouse) return;
    old = true;
    if (!held) current = undefined;
  });
  e.addEventListener("progress", ({ fraction }) => {
    const done = fraction === undefined ? "" : ` ${Math.floor(Math.min(fraction, 1) * 100)}%,`;
    progress = `working,${done} Ctrl-C interrupts`;
  });

  function rows(): string[] {
    if (!current || current.defaultPrevented) return [];
    const { width } = e.screen, lines = current.text.slice(0, 10_000).split("\n");
    if (e.modes.find("pager") || current.kind === "info" && lines.length === 1) {
      return [abridge(lines[0], width)];
    }
    return lines.flatMap((line) => wrap(line, width)).slice(0, MOST_ROWS);
  }

  e.screen.addPanel({
    side: "bottom",
    size: () => Math.max(1, current && !e.modes.find("pager") ? rows().length : 1),
    draw(surface) {
      if (progress) {
        surface.write(0, 0, progress, "message.progress");
        progress = undefined;
        return;
      }
      if (isPrompting(e)) current = undefined;
      if (!current) return;
      const { kind } = current;
      rows().forEach((text, row) => surface.write(row, 0, text, `message.${kind}`));
      if (!seen && (kind === "error" || kind === "warning")) {
        stopHolding();
        held = true;
        stopHolding = e.after(NOTICE, () => held = false);
      }
      seen = true;
    },
  });
}
