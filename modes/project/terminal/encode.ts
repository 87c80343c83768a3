// Keys as the bytes that xterm sends for them.
import { charOfKey, type Key, type KeyInput, withoutMeta } from "../../../core/mod.ts";

/** What the program has asked of the keyboard and the mouse. */
export interface KeyModes {
  readonly applicationCursorKeysMode: boolean;
  readonly bracketedPasteMode: boolean;
  readonly mouseTrackingMode: "none" | "x10" | "vt200" | "drag" | "any";
  readonly sgrMouse: boolean;
}

type Codes<T> = Record<string, T | undefined>;

const ESC = "\x1b";
const LETTERS: Codes<string> = {
  ...{ Up: "A", Down: "B", Right: "C", Left: "D", Home: "H", End: "F" },
  ...{ F1: "P", F2: "Q", F3: "R", F4: "S" },
};
const NUMBERS: Codes<number> = {
  ...{ Insert: 2, Del: 3, PageUp: 5, PageDown: 6 },
  ...{ F5: 15, F6: 17, F7: 18, F8: 19, F9: 20, F10: 21, F11: 23, F12: 24 },
};
const OTHERS: Codes<string> = { "<BS>": "\x7f", "<C-BS>": "\b", "<S-Tab>": `${ESC}[Z` };
const MODIFIERS = { S: 1, M: 2, C: 4 };

const BUTTONS: Record<string, number> = { Left: 0, Middle: 1, Right: 2 };
const WHEEL: Record<string, number> = { Up: 64, Down: 65, Left: 66, Right: 67 };
const NO_BUTTON = 3, DRAGGING = 32;
/** The older report has one byte for each number. */
const BYTE_OFFSET = 32, LARGEST_BYTE = 255;

export const MOUSE_KEYS: readonly Key[] = [
  ...Object.keys(BUTTONS).flatMap((name) => ["Mouse", "Drag", "Release"].map((it) => name + it)),
  ...Object.keys(WHEEL).map((name) => `ScrollWheel${name}`),
].map((name) => `<${name}>`);

/** It is empty for a key that a terminal cannot send. */
export function encodeKey(key: Key, modes: KeyModes): string {
  const char = charOfKey(key) ?? OTHERS[key];
  if (char !== undefined) return char;
  const [, held = "", name = ""] = /^<((?:[CMS]-)*)(.+)>$/su.exec(key) ?? [];
  const bits = Object.entries(MODIFIERS)
    .reduce((sum, [letter, bit]) => held.includes(letter) ? sum + bit : sum, 0);
  const parameter = bits ? `;${bits + 1}` : "", letter = LETTERS[name];
  if (NUMBERS[name]) return `${ESC}[${NUMBERS[name]}${parameter}~`;
  if (letter && bits) return `${ESC}[1${parameter}${letter}`;
  if (letter) {
    return ESC + (name[0] === "F" || modes.applicationCursorKeysMode ? "O" : "[") + letter;
  }
  const plain = withoutMeta(key);
  if (plain !== undefined) return ESC + encodeKey(plain, modes);
  return held ? encodeKey(name.length > 1 ? `<${name}>` : name, modes) : "";
}

/** Pasted text stays text: its control characters are left out, so it cannot end its own brackets. */
export function encodePaste(text: string, { bracketedPasteMode }: KeyModes): string {
  const typed = text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "").replaceAll("\n", "\r");
  return bracketedPasteMode ? `${ESC}[200~${typed}${ESC}[201~` : typed;
}

/** `row` and `column` count from the terminal's own corner. */
export function encodeMouse(
  key: Key,
  { row, column }: NonNullable<KeyInput["mouse"]>,
  { mouseTrackingMode: tracking, sgrMouse }: KeyModes,
): string | Uint8Array {
  const [, name, action] = /^<(Left|Middle|Right|ScrollWheel)(\w+)>$/.exec(key)!;
  const isDrag = action === "Drag", isRelease = action === "Release";
  if (isDrag && tracking === "vt200" || action !== "Mouse" && tracking === "x10") return "";
  const code = (BUTTONS[name] ?? WHEEL[action]) + (isDrag ? DRAGGING : 0);
  if (sgrMouse) return `${ESC}[<${code};${column + 1};${row + 1}${isRelease ? "m" : "M"}`;
  const numbers = [isRelease ? NO_BUTTON : code, column + 1, row + 1];
  return Uint8Array.of(
    ...new TextEncoder().encode(`${ESC}[M`),
    ...numbers.map((number) => Math.min(number + BYTE_OFFSET, LARGEST_BYTE)),
  );
}
