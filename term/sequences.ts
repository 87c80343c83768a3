// What a terminal's control sequences mean. One that is not known here means no key.
import { type KeyInput, parseKeys } from "../core/input/notation.ts";

/** What the terminal sends when its window gains the focus. It is not a key. */
export const FOCUS_GAINED = "<FocusGained>";

type Names = Record<string, string | undefined>;

const paired = (codes: Iterable<string | number>, names: readonly string[]): Names =>
  Object.fromEntries([...codes].map((code, i) => [code, names[i]]));
const numbered = (first: number, names: readonly string[]): Names =>
  paired(names.map((_, i) => first + i), names);
const functionKeys = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => `F${first + i}`);

const ARROWS = ["Up", "Down", "Right", "Left"];
const BY_LETTER = paired("ABCDHFPQRS", [...ARROWS, "Home", "End", ...functionKeys(1, 4)]);
const BY_NUMBER: Names = {
  ...numbered(1, ["Home", "Insert", "Del", "End", "PageUp", "PageDown", "Home", "End"]),
  ...paired(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34],
    functionKeys(1, 20),
  ),
};
const APPLICATION_KEYPAD = paired("jklmnopqrstuvwxyXMI", [..."*+,-./0123456789=", "CR", "Tab"]);
/** Kitty has codes in Unicode's private use area for the keys that type nothing of their own. */
const BY_CODE: Names = {
  ...{ 8: "BS", 9: "Tab", 13: "CR", 27: "Esc", 127: "BS" },
  ...numbered(57376, functionKeys(13, 29)),
  ...numbered(57399, [..."0123456789./*-+", "CR", "=", ",", "Left", "Right", "Up", "Down"]),
  ...numbered(57421, ["PageUp", "PageDown", "Home", "End", "Insert", "Del"]),
};

/** xterm's modifier parameter is 1 plus these bits. */
const SHIFT = 1, ALT = 2, CONTROL = 4, META = 8;
const RXVT_ARROWS = paired("abcd", ARROWS);
/** rxvt tells the modifiers of a numbered key by its last byte. */
const RXVT_ENDINGS: Record<string, number> = { "$": SHIFT, "^": CONTROL, "@": CONTROL | SHIFT };
const KEY_RELEASE = "3";

const BUTTONS = ["Left", "Middle", "Right"], NO_BUTTON = 3;
const WHEEL = ["Up", "Down", "Left", "Right"];
const HAS_ALT = 8, IS_DRAG = 32, IS_WHEEL = 64, IS_EXTRA = 128;

function modified(name: string | undefined, bits = 0): KeyInput[] {
  if (name === undefined) return [];
  const prefix = (bits & CONTROL ? "C-" : "") + (bits & (ALT | META) ? "M-" : "") +
    (bits & SHIFT ? "S-" : "");
  const keys = parseKeys(prefix || [...name].length > 1 ? `<${prefix}${name}>` : name);
  return keys.length === 1 ? [{ key: keys[0] }] : [];
}

const bitsOf = (parameter = ""): number => Math.max(0, parseInt(parameter) - 1) | 0;

function nameOfCode(code: number): string | undefined {
  const char = code <= 0x10ffff ? String.fromCodePoint(code) : "";
  return BY_CODE[code] ?? (/^[^\p{Cc}\p{Cs}\p{Co}]$/u.test(char) ? char : undefined);
}

/** The keys of `ESC O parameters final`. */
export function singleShift(parameters: string, final: string): KeyInput[] {
  if (RXVT_ARROWS[final]) return modified(RXVT_ARROWS[final], CONTROL);
  const bits = bitsOf(parameters.split(";").at(-1));
  return modified(BY_LETTER[final] ?? APPLICATION_KEYPAD[final], bits);
}

/** The keys of `ESC [ parameters ending`, where the ending is any intermediates and the final byte. */
export function controlSequence(parameters: string, ending: string): KeyInput[] {
  if (parameters === "") {
    if (ending === "I") return [{ key: FOCUS_GAINED }];
    // The Linux console's F1 to F5.
    if (ending[0] === "[") return modified(`F${ending.charCodeAt(1) - 64}`);
    const shifted = ending === "Z" ? "Tab" : RXVT_ARROWS[ending];
    return shifted ? modified(shifted, SHIFT) : modified(BY_LETTER[ending]);
  }
  const [first, second = "", third] = parameters.split(";"), bits = bitsOf(second);
  if (second.split(":")[1] === KEY_RELEASE) return [];
  if (ending === "u") return modified(nameOfCode(parseInt(first)), bits);
  if (ending === "~") {
    return modified(first === "27" ? nameOfCode(parseInt(third)) : BY_NUMBER[first], bits);
  }
  if (ending in RXVT_ENDINGS) return modified(BY_NUMBER[parameters], RXVT_ENDINGS[ending]);
  // A report of the cursor in the first row looks like F3 with modifiers.
  const isReport = ending === "R" && (bits === 0 || bits >= META);
  return first !== "1" || isReport ? [] : modified(BY_LETTER[ending], bits);
}

/** Reads mouse reports. The older kinds do not say which button was released. */
export class Mouse {
  #pressed = 0;

  /** Whether a button is down that a fresh reader would not take a release to be of. */
  get remembers(): boolean {
    return this.#pressed !== 0;
  }

  /** `x` and `y` count from 1. */
  keys([code, x, y]: readonly number[], isRelease = false): KeyInput[] {
    let button = code & 3;
    if (!(code & (IS_DRAG | IS_WHEEL))) {
      if (button === NO_BUTTON) [button, isRelease] = [this.#pressed, true];
      this.#pressed = isRelease ? 0 : button;
    }
    const action = code & IS_DRAG ? "Drag" : isRelease ? "Release" : "Mouse";
    const name = code & IS_WHEEL
      ? !isRelease && `ScrollWheel${WHEEL[button]}`
      : BUTTONS[button] && BUTTONS[button] + action;
    if (!name || code & IS_EXTRA || !(x > 0 && y > 0)) return [];
    const meta = name === "LeftMouse" && code & HAS_ALT ? "M-" : "";
    return [{ key: `<${meta}${name}>`, mouse: { row: y - 1, column: x - 1 } }];
  }
}
