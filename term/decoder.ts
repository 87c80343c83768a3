// Bytes from a terminal to keys.
import { concat } from "../core/bytes.ts";
import { sequenceLength, utf8 } from "../core/file/encoding.ts";
import { type KeyInput, keyOfChar, parseKeys, withMeta } from "../core/input/notation.ts";

/** What the terminal sends when its window gains the focus. It is not a key. */
export const FOCUS_GAINED = "<FocusGained>";

const ESC = 0x1b;
const PASTE_END = [ESC, 0x5b, 0x32, 0x30, 0x31, 0x7e];
const LONGEST_SEQUENCE = 64;

const BY_LETTER: Record<string, string> = {
  ...{ A: "Up", B: "Down", C: "Right", D: "Left", H: "Home", F: "End" },
  ...{ P: "F1", Q: "F2", R: "F3", S: "F4" },
};
const BY_NUMBER: Record<string, string> = {
  ...{ 1: "Home", 2: "Insert", 3: "Del", 4: "End", 5: "PageUp", 6: "PageDown" },
  ...{ 7: "Home", 8: "End" },
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, i) => [code, `F${i + 1}`]),
  ),
};
const BY_CODE: Record<number, string> = { 9: "Tab", 13: "CR", 27: "Esc", 127: "BS" };
const BUTTONS = ["Left", "Middle", "Right"];
const WHEEL = ["Up", "Down", "Left", "Right"];

/** Some keys, and the index after their bytes. */
type Decoded = [keys: KeyInput[], end: number];

/** A named key with xterm's modifier parameter: 1 plus Shift 1, Alt 2, Ctrl 4, Meta 8. */
function modified(name: string | undefined, parameter = "1"): KeyInput[] {
  const bits = Math.max(0, Number(parameter) - 1) | 0;
  const prefix = (bits & 4 ? "C-" : "") + (bits & 10 ? "M-" : "") + (bits & 1 ? "S-" : "");
  if (name === undefined) return [];
  const keys = parseKeys(prefix || [...name].length > 1 ? `<${prefix}${name}>` : name);
  return keys.length === 1 ? [{ key: keys[0] }] : [];
}

function nameOfCode(code: number): string | undefined {
  return BY_CODE[code] ??
    (code >= 0x20 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined);
}

function mouseKey([code, x, y]: number[], released: boolean): KeyInput[] {
  const action = code & 32 ? "Drag" : released ? "Release" : "Mouse", button = BUTTONS[code & 3];
  const name = code & 64 ? `ScrollWheel${WHEEL[code & 3]}` : button && button + action;
  return name && x > 0 && y > 0 ? [{ key: `<${name}>`, mouse: { row: y - 1, column: x - 1 } }] : [];
}

/** The keys of `ESC [ parameters final`, or `undefined` if a person more likely typed that. */
function controlSequence(parameters: string, final: string): KeyInput[] | undefined {
  const [first, second, third] = parameters.split(";");
  if (parameters === "") {
    if (final === "Z") return [{ key: "<S-Tab>" }];
    if (final === "I" || final === "O") return final === "I" ? [{ key: FOCUS_GAINED }] : [];
    return "ABCDHF".includes(final) ? modified(BY_LETTER[final]) : undefined;
  }
  if (parameters[0] === "<" && /m/i.test(final)) {
    return mouseKey(parameters.slice(1).split(";").map(Number), final === "m");
  }
  if (final === "u") return modified(nameOfCode(parseInt(first)), second);
  if (final !== "~") return first === "1" ? modified(BY_LETTER[final], second) : [];
  return modified(first === "27" ? nameOfCode(parseInt(third)) : BY_NUMBER[first], second);
}

export class Decoder {
  #rest = new Uint8Array(0);
  #paste: Uint8Array[] | undefined;

  /** How many milliseconds to wait for more bytes before `flush`, if some are undecided. */
  get patience(): number | undefined {
    if (this.#paste) return 2000;
    if (this.#rest.length === 0) return undefined;
    // Only Esc, alone or with one more key, is something that a person types.
    return this.#rest[0] === ESC && this.#rest.length <= 2 ? 20 : 500;
  }

  /** The keys that are complete once these bytes have come. */
  push(bytes: Uint8Array): KeyInput[] {
    return this.#decode(concat([this.#rest, bytes]), false);
  }

  /** The keys that the undecided bytes are, if no more come. */
  flush(): KeyInput[] {
    return this.#decode(this.#rest, true);
  }

  #decode(bytes: Uint8Array, final: boolean): KeyInput[] {
    const keys: KeyInput[] = [];
    let at = 0;
    while (at < bytes.length || final && this.#paste) {
      const decoded = this.#paste ? this.#pasted(bytes, at, final) : this.#key(bytes, at, final);
      if (!decoded) break;
      keys.push(...decoded[0]);
      at = decoded[1];
    }
    this.#rest = bytes.slice(at);
    return keys;
  }

  #pasted(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
    let end = bytes.indexOf(ESC, at);
    const couldEnd = (from: number) => PASTE_END.every((b, i) => (bytes[from + i] ?? b) === b);
    while (end >= 0 && !couldEnd(end)) end = bytes.indexOf(ESC, end + 1);
    if (end < 0) end = bytes.length;
    this.#paste!.push(bytes.subarray(at, end));
    if (end + PASTE_END.length > bytes.length && !final) return end > at ? [[], end] : undefined;
    const text = utf8.decode(concat(this.#paste!)).replace(/\r\n?/g, "\n");
    this.#paste = undefined;
    return [[{ key: "<Paste>", text }], end + PASTE_END.length];
  }

  #key(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
    if (bytes[at] !== ESC) return character(bytes, at, final);
    const escape: Decoded = [[{ key: "<Esc>" }], at + 1], next = bytes[at + 1];
    if (next === undefined) return final ? escape : undefined;
    if (next === ESC || next === 0x03) return escape;
    if (next === 0x5b || next === 0x4f) {
      const ahead = String.fromCharCode(...bytes.subarray(at + 1, at + LONGEST_SEQUENCE));
      const known = this.#sequence(ahead, at + 1);
      if (known) return known;
      const isOpen = /^(?:O|\[\[|\[[0-?]*)$/.test(ahead) && ahead.length < LONGEST_SEQUENCE - 1;
      if (isOpen && !final) return undefined;
    }
    const plain = character(bytes, at + 1, final);
    if (!plain) return undefined;
    const key = withMeta(plain[0][0].key);
    return key === plain[0][0].key ? escape : [[{ key }], plain[1]];
  }

  /** The sequence that starts with what follows an Esc at `start`. */
  #sequence(ahead: string, start: number): Decoded | undefined {
    if (ahead[0] === "O") {
      return Object.hasOwn(BY_LETTER, ahead[1])
        ? [modified(BY_LETTER[ahead[1]]), start + 2]
        : undefined;
    }
    // The Linux console's F1 to F5.
    if (/^\[\[[A-E]/.test(ahead)) return [modified(`F${ahead.charCodeAt(2) - 64}`), start + 3];
    const [whole, parameters, final] = /^\[([0-?]*)([@-~])/.exec(ahead) ?? [];
    if (whole === "[200~") this.#paste = [];
    const keys = whole && controlSequence(parameters, final);
    return keys ? [keys, start + whole.length] : undefined;
  }
}

function character(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
  const lead = bytes[at];
  if (lead < 0x80) return [[{ key: keyOfChar(String.fromCharCode(lead)) }], at + 1];
  const length = sequenceLength(bytes, at), tail = bytes.subarray(at + 1);
  const mayContinue = lead >= 0xc2 && tail.length < 3 && tail.every((b) => (b & 0xc0) === 0x80);
  if (length === 0 && mayContinue && !final) return undefined;
  const end = at + (length || 1);
  return [[{ key: utf8.decode(bytes.subarray(at, end)) }], end];
}
