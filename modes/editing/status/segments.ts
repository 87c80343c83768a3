import { type Buffer, columnOf, type Editor, type Window } from "../../../core/mod.ts";
import type { Segment } from "./api.ts";

/** Beyond these sizes, measuring would cost more than the answer is worth in every frame. */
const LONGEST_MEASURED_LINE = 20_000, LARGEST_COUNTED_TEXT = 4e6;
const ENDINGS = { unix: "", dos: "CRLF", mac: "CR" };

function modeLabel(e: Editor): string | undefined {
  const mode = e.modes.find(e.mode);
  return typeof mode?.label === "function" ? mode.label() : mode?.label ?? mode?.name.toUpperCase();
}

function flags({ modified, isNew, options }: Buffer): string {
  return [modified && "[+]", isNew && "[New]", options.get("readonly") && "[RO]"].filter(Boolean)
    .join(" ");
}

/** Whatever is not plain UTF-8 with LF endings. */
function format({ options, mixedEndings }: Buffer): string {
  return [
    options.get("fileencoding") !== "utf-8" && options.get("fileencoding"),
    options.get("bomb") && "BOM",
    ENDINGS[options.get("fileformat")],
    mixedEndings && "mixed endings",
    !options.get("endofline") && "noeol",
  ].filter(Boolean).join(" ");
}

function position({ buffer: { text, options }, cursor: { line, col } }: Window): string {
  const column = col > LONGEST_MEASURED_LINE
    ? col
    : columnOf(text.lineSlice(line, 0, col), col, options.get("tabstop"));
  const percent = text.size > LARGEST_COUNTED_TEXT
    ? ""
    : `  ${Math.floor(100 * (line + 1) / text.lineCount)}%`;
  return `${line + 1}:${column + 1}${percent}`;
}

export function builtInSegments(e: Editor): Record<string, Segment> {
  return {
    mode: {
      side: "left",
      order: 0,
      face: "status.mode",
      text: (window) => window === e.window ? modeLabel(e) : undefined,
    },
    name: { side: "left", order: 10, text: ({ buffer }) => buffer.name },
    flags: { side: "left", order: 20, text: ({ buffer }) => flags(buffer) },
    cursors: {
      order: 45,
      text: (window) =>
        window.hasOtherCursors ? `${window.otherCursors().length + 1} cursors` : undefined,
    },
    format: { order: 70, text: ({ buffer }) => format(buffer) },
    filetype: { order: 80, text: ({ buffer }) => buffer.options.get("filetype") },
    position: { order: 90, text: position },
  };
}
