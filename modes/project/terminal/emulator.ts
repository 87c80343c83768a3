// What a program has drawn, kept by @xterm/headless. Only this file loads that package.
import xterm, { type IMarker, type IUnicodeVersionProvider } from "@xterm/headless";
import { charWidth, pos, type Position } from "../../../core/mod.ts";
import type { KeyModes } from "./encode.ts";

/** The control sequences whose work grows with their count, and the largest count that is obeyed. */
const COUNTED = "bILMSTZ", LARGEST_COUNT = 10_000;
const SGR_MOUSE = 1006;

const widths = new Map<number, 0 | 1 | 2>();

function wcwidth(code: number): 0 | 1 | 2 {
  if (code < 0x300) return code < 0x20 || code >= 0x7f && code < 0xa0 ? 0 : 1;
  if (!widths.has(code)) {
    const char = String.fromCodePoint(code),
      joins = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(char);
    widths.set(code, joins ? 0 : charWidth(char) === 2 ? 2 : 1);
  }
  return widths.get(code)!;
}

/** The package's own widths are those of Unicode 6, in which an emoji takes one cell. */
const WIDTHS: IUnicodeVersionProvider = {
  version: "e",
  wcwidth,
  // Bits 1 and 2 hold the width, and bit 0 joins the character to the one before.
  charProperties(code, preceding) {
    const width = wcwidth(code), before = preceding & 0b110;
    return width === 0 && before ? before | 1 : width << 1;
  },
};

/** How the lines differ from those at the last `takeUpdate`. */
export interface Update {
  /** How many lines have left the top, and how many after those are as they were. */
  readonly dropped: number;
  readonly kept: number;
  /** All the rest. */
  readonly lines: string[];
  /** The line that is the screen's first. */
  readonly top: number;
  readonly cursor: Position;
}

export class Emulator {
  readonly #terminal: xterm.Terminal;
  /** Follows the scrollback's last line as of the last update, and knows where that was. */
  #boundary: { readonly marker: IMarker; readonly line: number } | undefined;
  #sgrMouse = false;

  /** `reply` gets the answers to the program's questions, such as where the cursor is. */
  constructor(cols: number, rows: number, scrollback: number, reply: (text: string) => void) {
    const terminal = this.#terminal = new xterm.Terminal(
      { cols, rows, scrollback, allowProposedApi: true, logLevel: "off" },
    );
    terminal.unicode.register(WIDTHS);
    terminal.unicode.activeVersion = WIDTHS.version;
    terminal.onData((text) => text && reply(text));
    terminal.onResize(() => this.#forget());
    terminal.buffer.onBufferChange(() => this.#forget());
    for (const final of COUNTED) {
      terminal.parser.registerCsiHandler({ final }, ([count]) => Number(count) > LARGEST_COUNT);
    }
    for (const final of "hl") {
      terminal.parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
        if (modes.includes(SGR_MOUSE)) this.#sgrMouse = final === "h";
        return false;
      });
    }
  }

  get modes(): KeyModes {
    return { ...this.#terminal.modes, sgrMouse: this.#sgrMouse };
  }

  write(bytes: Uint8Array): Promise<void> {
    // What follows input is parsed at once, and not after a `setTimeout`, which is slow in Deno.
    this.#terminal.input("");
    return new Promise((done) => this.#terminal.write(bytes, done));
  }

  resize(width: number, height: number): void {
    this.#terminal.resize(width, height);
  }

  /** The cells of a line, numbered as in the last update. */
  cellsOf(line: number): xterm.IBufferLine | undefined {
    return this.#terminal.buffer.active.getLine(line - this.#dropped);
  }

  takeUpdate(): Update {
    const { buffer: { active }, cols } = this.#terminal, { baseY: top, cursorX, cursorY } = active;
    const dropped = this.#dropped, kept = (this.#boundary?.marker.line ?? -1) + 1;
    const lines = Array.from({ length: active.length - kept }, (_, index) => {
      const cells = active.getLine(kept + index)!;
      return kept + index < top ? cells.translateToString(true) : withColouredBlanks(cells, cols);
    });
    const line = top + cursorY;
    const col =
      active.getLine(line)!.translateToString(false, 0, Math.min(cursorX, cols - 1)).length;
    lines[line - kept] = lines[line - kept].padEnd(col);
    this.#forget();
    const marker = top > 0 && this.#terminal.registerMarker(-cursorY - 1);
    if (marker) this.#boundary = { marker, line: marker.line };
    return { dropped, kept, lines, top, cursor: pos(line, col) };
  }

  get #dropped(): number {
    const boundary = this.#boundary;
    return boundary && !boundary.marker.isDisposed ? boundary.line - boundary.marker.line : 0;
  }

  #forget(): void {
    this.#boundary?.marker.dispose();
    this.#boundary = undefined;
  }
}

/** A row's text, up to the last cell in which something shows. */
function withColouredBlanks(cells: xterm.IBufferLine, width: number): string {
  const cell = cells.getCell(0)!;
  const isBlank = () => cell.getWidth() === 1 && cell.getChars() === "" && cell.isBgDefault();
  while (width > 0 && (!cells.getCell(width - 1, cell) || isBlank())) width--;
  return cells.translateToString(false, 0, width);
}
