// The status line under each window.
import {
  colAt,
  displayWidth,
  type Editor,
  nextChar,
  type Surface,
  Table,
  type Window,
} from "../../../core/mod.ts";
import type { Segment } from "./api.ts";
import { builtInSegments } from "./segments.ts";

export type * from "./api.ts";

interface Piece {
  readonly segment: Segment & { name: string };
  text: string;
}

/** What goes when the line is too narrow, last first. Other plugins' segments go before these. */
const KEPT = ["name", "flags", "position", "mode", "format"];
const SHORTEST_NAME = 16;

const widthOf = (pieces: Piece[]): number =>
  pieces.reduce((sum, { text }) => sum + displayWidth(text) + 2, 0);

function fit(pieces: Piece[], width: number): Piece[] {
  if (widthOf(pieces) > width) pieces = pieces.filter(({ segment }) => segment.name !== "filetype");
  const name = pieces.find(({ segment }) => segment.name === "name");
  const spare = name ? Math.max(0, displayWidth(name.text) - SHORTEST_NAME) : 0;
  const rank = ({ segment }: Piece) =>
    KEPT.includes(segment.name) ? KEPT.indexOf(segment.name) : KEPT.length;
  const kept = pieces.toSorted((a, b) => rank(a) - rank(b));
  while (kept.length > 1 && widthOf(kept) - spare > width) kept.pop();
  const excess = widthOf(kept) - width;
  if (name && excess > 0) {
    name.text = `<${name.text.slice(nextChar(name.text, colAt(name.text, excess)))}`;
  }
  return pieces.filter((piece) => kept.includes(piece));
}

export default function status(e: Editor): void {
  const segments = new Table<Segment & { name: string }>();
  const broken = new WeakSet<Segment>();
  e.faces.define("status", { reverse: true });
  e.faces.define("status.mode", { bold: true });
  e.faces.define("status.inactive", { dim: true });
  e.provide("status", (user) => ({
    add(name, segment) {
      e.screen.invalidate();
      return user.onUnload(segments.define(name, { ...segment, name }));
    },
  }));
  for (const [name, segment] of Object.entries(builtInSegments(e))) e.status.add(name, segment);

  function textOf(segment: Segment, window: Window): string {
    try {
      return String(segment.text(window) ?? "");
    } catch (error) {
      if (!broken.has(segment)) e.report(error);
      broken.add(segment);
      return "";
    }
  }

  function draw(surface: Surface, window: Window): void {
    const faces = window === e.window ? ["status"] : ["status", "status.inactive"];
    const all = segments.values().sort((a, b) => (a.order ?? 50) - (b.order ?? 50))
      .map((segment) => ({ segment, text: textOf(segment, window) })).filter(({ text }) => text);
    const pieces = fit(all, surface.width);
    const write = (column: number, { segment, text }: Piece) =>
      surface.write(0, column, ` ${text} `, ...faces, segment.face ?? faces.at(-1)!);
    const right = pieces.filter(({ segment }) => segment.side !== "left");
    surface.clear(...faces);
    pieces.filter(({ segment }) => segment.side === "left").reduce(write, 0);
    right.reduce(write, surface.width - widthOf(right));
  }

  e.screen.addMargin({ side: "bottom", size: () => 1, draw });
}
