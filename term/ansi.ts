// Every escape sequence that e sends.
import ansi from "sisteransi";
import type { CursorShape } from "../core/view/grid.ts";

const CSI = "\x1b[";
const on = (...modes: number[]): string => modes.map((mode) => `${CSI}?${mode}h`).join("");
const off = (...modes: number[]): string => modes.map((mode) => `${CSI}?${mode}l`).join("");

const ALTERNATE_SCREEN = 1049, BRACKETED_PASTE = 2004, FOCUS = 1004, WRAP = 7, SYNCHRONIZED = 2026;
const MOUSE = [1000, 1002, 1006];

export const BELL: string = ansi.beep;
export const HIDE_CURSOR: string = ansi.cursor.hide;
export const SHOW_CURSOR: string = ansi.cursor.show;
export const ERASE_SCREEN: string = ansi.erase.screen;
export const ERASE_REST_OF_ROW: string = ansi.erase.lineEnd;
export const RESET_STYLE = `${CSI}m`;
export const BEGIN_FRAME = on(SYNCHRONIZED);
export const END_FRAME = off(SYNCHRONIZED);
export const MOUSE_ON = on(...MOUSE);
export const MOUSE_OFF = off(...MOUSE);

export const SHAPES: Record<CursorShape, string> = {
  block: `${CSI}0 q`,
  underline: `${CSI}4 q`,
  bar: `${CSI}6 q`,
};

/** With wrapping off, a character that the terminal thinks wider than we do cannot scroll it. */
export const ENTER = on(ALTERNATE_SCREEN, BRACKETED_PASTE, FOCUS) + off(WRAP);

export function leave(shapes: boolean): string {
  return END_FRAME + RESET_STYLE + (shapes ? SHAPES.block : "") + MOUSE_OFF + on(WRAP) +
    off(FOCUS, BRACKETED_PASTE, ALTERNATE_SCREEN) + SHOW_CURSOR;
}

/** The Linux console has no alternate screen to leave, and prints part of the shape sequence. */
export function hasShapes(term: string | undefined): boolean {
  return !/^(linux|vt\d|dumb|cons)/.test(term ?? "dumb");
}

export function moveTo(row: number, column: number): string {
  // The package's own `cursor.to` stays on the current row when asked for row 0.
  return `${CSI}${row + 1};${column + 1}H`;
}

export function selectStyle(parameters: readonly (string | number)[]): string {
  return `${CSI}${[0, ...parameters].join(";")}m`;
}

export function copyToClipboard(bytes: Uint8Array): string {
  return `\x1b]52;c;${bytes.toBase64()}${BELL}`;
}

/** Text for printing outside the editor's screen, with control characters spelled out. */
export function harmless(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, (char) => {
    const code = char.charCodeAt(0);
    return code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : `<${code.toString(16)}>`;
  });
}
