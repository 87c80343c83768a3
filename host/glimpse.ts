// Starting a Worker takes as long as all of Vim's launch. So that the user need not wait for it to
// start reading, the host shows the top of the file first, laid out as the editor will lay it out.
import { hasShapes } from "../term/ansi.ts";
import { Renderer } from "../term/renderer.ts";
import { type Size, write } from "../term/terminal.ts";
import { cleanUtf8 } from "../core/file/encoding.ts";
import { pos } from "../core/position.ts";
import { Text } from "../core/text/text.ts";
import { drawLine } from "../core/view/draw-line.ts";
import { FaceStore } from "../core/view/faces.ts";
import { Frame } from "../core/view/grid.ts";
import { Layout } from "../core/view/layout.ts";
import { Surface } from "../core/view/surface.ts";
import { checkRegular, readAt } from "./paths.ts";

/** The rows that are left for the status line and the message line. */
const RESERVED = 2;
const TABSTOP = 8;

/** As much of a file as a screen can show, unless its encoding is for the editor to work out. */
function topOf(path: string, cells: number): string | undefined {
  checkRegular(Deno.statSync(path));
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(cells), length = readAt(file, 0, bytes);
  const end = length < cells ? length : bytes.findLastIndex((byte) => byte < 0x80);
  const text = cleanUtf8(bytes.subarray(0, end))?.replaceAll("\r\n", "\n");
  return text && !/[\0\r\ufeff]/.test(text) ? text : undefined;
}

export function showGlimpse(path: string, { width, height }: Size, term: string | undefined): void {
  const top = topOf(path, width * height);
  if (!top || height <= RESERVED) return;
  const faces = new FaceStore(), frame = new Frame(width, height, faces.base);
  const surface = new Surface(frame, faces, { top: 0, left: 0, width, height });
  const layout = new Layout({ width, tabstop: TABSTOP, wrap: true, linebreak: false, left: 0 });
  layout.update(Text.of(top), pos(0));
  layout.walk(layout.rowAt(pos(0)), height - RESERVED)
    .forEach((row, y) => drawLine(surface, y, [row], [], faces, TABSTOP));
  surface.setCursor(0, 0);
  write(new Renderer(0, hasShapes(term)).render(frame));
}
