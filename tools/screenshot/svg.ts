// An emulated terminal's screen as a picture.
import type { Pty } from "../../tests/support/terminal.ts";

const CELL = { width: 9, height: 19, baseline: 14 };
const PADDING = 10;
const FONT = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const TEXT = "#d5d9e0", PAGE = "#1b1d22";
const BASIC = "000 c00 0a0 a80 36d a3a 0aa ccc 777 f55 5d5 ed5 69f e7e 5dd fff".split(" ");

/** Neighbouring cells of one row that look the same. */
interface Run {
  readonly column: number;
  readonly background: string;
  /** The attributes of its text. */
  readonly look: string;
  readonly chars: string[];
}

function paletteColor(index: number): string {
  if (index < 16) return `#${BASIC[index]}`;
  const level = (step: number) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / step) % 6];
  return `rgb(${[36, 6, 1].map((step) => index < 232 ? level(step) : 8 + 10 * (index - 232))})`;
}

function color(value: number, isRgb: boolean, fallback: string): string {
  if (value < 0) return fallback;
  return isRgb ? `#${value.toString(16).padStart(6, "0")}` : paletteColor(value);
}

function runsOf(terminal: Pty, row: number): Run[] {
  const runs: Run[] = [], { cursor } = terminal;
  for (let column = 0; column < terminal.emulator.cols; column++) {
    const cell = terminal.cell(row, column);
    const colors = [
      color(cell.getFgColor(), !!cell.isFgRGB(), TEXT),
      color(cell.getBgColor(), !!cell.isBgRGB(), PAGE),
    ];
    const isCursor = row === cursor.row && column === cursor.column;
    const [fill, background] = !!cell.isInverse() === isCursor ? colors : colors.reverse();
    const look = [
      `fill="${fill}"`,
      cell.isBold() && 'font-weight="bold"',
      cell.isItalic() && 'font-style="italic"',
      cell.isDim() && 'opacity=".6"',
      cell.isUnderline() && 'text-decoration="underline"',
    ].filter(Boolean).join(" ");
    const last = runs.at(-1), char = cell.getChars() || " ";
    if (last?.look === look && last.background === background) last.chars.push(char);
    else runs.push({ column, background, look, chars: [char] });
  }
  return runs;
}

function box({ column, background, chars }: Run, row: number): string {
  return `<rect x="${column * CELL.width}" y="${row * CELL.height}" ` +
    `width="${chars.length * CELL.width}" height="${CELL.height}" fill="${background}"/>`;
}

/** Each word is placed by itself, so that columns line up in any font and any SVG viewer. */
function text({ column, look, chars }: Run, row: number): string[] {
  const y = row * CELL.height + CELL.baseline;
  return [...chars.join("").matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const content = word.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
    return `<text x="${(column + index) * CELL.width}" y="${y}" ${look}>${content}</text>`;
  });
}

export function toSvg(terminal: Pty): string {
  const { cols, rows } = terminal.emulator;
  const runs = Array.from({ length: rows }, (_, row) => runsOf(terminal, row));
  const page = runs.at(-1)!.at(-1)!.background;
  const width = cols * CELL.width + 2 * PADDING, height = rows * CELL.height + 2 * PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${page}"/>`,
    `<g transform="translate(${PADDING} ${PADDING})" font-family="${FONT}" font-size="15">`,
    '<g shape-rendering="crispEdges">',
    ...runs.flatMap((each, row) =>
      each.filter(({ background }) => background !== page).map((run) => box(run, row))
    ),
    "</g>",
    ...runs.flatMap((each, row) => each.flatMap((run) => text(run, row))),
    "</g>\n</svg>\n",
  ].join("\n");
}
