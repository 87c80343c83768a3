// `list`: makes tabs, spaces and the ends of lines visible.
import {
  displayWidth,
  type Editor,
  Failure,
  type Row,
  type Surface,
  type Window,
} from "../../../core/mod.ts";

const ITEMS = ["eol", "tab", "space", "lead", "trail", "nbsp", "extends", "precedes"] as const;
type Signs = Partial<Record<typeof ITEMS[number], string>>;

/** Blanks further than this from a row are not looked at, to see if a space leads or trails. */
const FURTHEST = 1000;

function parse(listchars: string): Signs {
  const entries = listchars.split(/,(?=\w+:)/).filter(Boolean).map((item) => {
    const [, name, sign = ""] = /^(\w+):(.*)$/s.exec(item) ?? [];
    if (!ITEMS.some((known) => known === name)) {
      throw new Failure(`listchars knows ${ITEMS.join(", ")}; not "${item}"`);
    }
    const chars = [...sign], lengths = name === "tab" ? [2, 3] : [1];
    if (!lengths.includes(chars.length) || displayWidth(sign) !== chars.length) {
      const wanted = name === "tab" ? "two or three narrow characters" : "one narrow character";
      throw new Failure(`In listchars, ${name} takes ${wanted}, not "${sign}"`);
    }
    return [name, sign];
  });
  return Object.fromEntries(entries);
}

function tabSign(sign: string | undefined, width: number): string {
  if (!sign) return "^I".slice(0, width);
  const [first, middle, last] = sign;
  if (!last) return first + middle.repeat(width - 1);
  return width === 1 ? last : first + middle.repeat(width - 2) + last;
}

function drawRow(surface: Surface, y: number, window: Window, row: Row, signs: Signs): void {
  if (row.from < 0 || row.end !== undefined) return;
  const { text } = window.buffer, end = row.from + row.text.length;
  const stamp = (cell: number, sign = "") => surface.stamp(y, cell, sign, "whitespace");
  const isBlank = (from: number, to: number) =>
    to - from < FURTHEST && /^[ \t]*$/.test(text.lineSlice(row.line, from, to));
  const leadsTo = isBlank(0, row.from) ? row.text.search(/[^ \t]|$/) : 0;
  const length = text.lineLength(row.line);
  const trailsFrom = isBlank(end, length) ? row.text.search(/(?<![ \t])[ \t]*$/) : Infinity;
  const spaceSign = (index: number) =>
    (index >= trailsFrom ? signs.trail : index < leadsTo ? signs.lead : undefined) ?? signs.space;

  for (const { 0: char, index } of row.text.matchAll(/[ \t\u00a0\u202f]/g)) {
    const sign = char === " " ? spaceSign(index) : signs.nbsp;
    if (!sign && char !== "\t") continue;
    const cell = window.cellIn(row, row.from + index);
    if (char !== "\t") stamp(cell, sign);
    else stamp(cell, tabSign(signs.tab, window.cellIn(row, row.from + index + 1) - cell));
  }
  if (row.last) stamp(window.cellIn(row, end), signs.eol);
  if (window.options.get("wrap")) return;
  if (!row.last) stamp(surface.width - 1, signs.extends);
  if (window.left > 0 && row.text !== "") stamp(0, signs.precedes);
}

export function showBlanks(e: Editor): void {
  e.options.define("list", {
    doc: "Show tabs, trailing spaces and the ends of lines, as listchars says.",
    default: false,
    local: "window",
  });
  e.options.define<string>("listchars", {
    doc: `The signs that list shows for any of ${ITEMS.join(", ")}.`,
    default: "tab:> ,trail:-,nbsp:+,eol:$",
    short: "lcs",
    local: "window",
    check: (value) => parse(value) && value,
  });
  e.faces.define("whitespace", { dim: true });
  e.screen.addOverlay({
    order: -95,
    draw(screen) {
      for (const window of e.windows.list()) {
        if (!window.options.get("list")) continue;
        const signs = parse(window.options.get("listchars"));
        const surface = screen.part(window.textArea);
        window.rows().forEach((row, y) => drawRow(surface, y, window, row, signs));
      }
    },
  });
}
