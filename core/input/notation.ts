/**
 * One key: the character that it types (`"a"`, `" "`, `"<"`, `"é"`), or else its name in Vim's
 * notation, with modifiers in the order C, M, S: `"<Esc>"`, `"<C-a>"`, `"<M-x>"`, `"<C-S-Up>"`.
 * A paste is the key `"<Paste>"`, and the mouse has keys such as `"<LeftMouse>"`.
 */
export type Key = string;

/** A key with what came with it. */
export interface KeyInput {
  /** The key. */
  readonly key: Key;
  /** For `<Paste>`: the text, with "\n" between lines. */
  readonly text?: string;
  /** For mouse keys: the screen cell, counted from 0. */
  readonly mouse?: { readonly row: number; readonly column: number };
}

const NAMES = (
  "Esc CR Tab BS Del Insert Home End PageUp PageDown Up Down Left Right Paste Plug Cmd " +
  "LeftMouse LeftDrag LeftRelease MiddleMouse MiddleDrag MiddleRelease " +
  "RightMouse RightDrag RightRelease ScrollWheelUp ScrollWheelDown ScrollWheelLeft ScrollWheelRight"
).split(" ");

/** What each name between `<` and `>` stands for: a character, or the usual spelling of a name. */
const MEANINGS = new Map<string, string>([
  ...NAMES.map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({
    space: " ",
    lt: "<",
    bar: "|",
    bslash: "\\",
    enter: "CR",
    return: "CR",
    escape: "Esc",
    backspace: "BS",
    delete: "Del",
    ins: "Insert",
  }),
]);

const CONTROL_NAMES: Record<string, string> = { "nl": "j", "lf": "j", "nul": "@" };
/** Control keys that a terminal cannot tell from a key with a name. */
const SAME_AS: Record<string, string> = { "[": "Esc", "m": "CR", "i": "Tab", "?": "BS" };
const CHARS: Record<string, string> = { "<Esc>": "\x1b", "<CR>": "\r", "<Tab>": "\t" };
/** In a register, this character comes before the name of a key that has no character. */
const NAMED = "\x80";

/** Whether a key types itself. */
export function isPrintable(key: Key): boolean {
  return key.length === 1 || key[0] !== "<";
}

function spell(modifiers: string, base: string): Key {
  let control = modifiers.includes("c"), shift = modifiers.includes("s");
  const meta = /[ma]/.test(modifiers), isChar = [...base].length === 1;
  if (control && isChar) {
    base = base === " " ? "@" : base === "6" ? "^" : base.toLowerCase();
    if (SAME_AS[base]) {
      base = SAME_AS[base];
      control = false;
    }
  } else if (shift && isChar) {
    base = base.toUpperCase();
    shift = false;
  }
  const prefix = (control ? "C-" : "") + (meta ? "M-" : "") + (shift ? "S-" : "");
  if (isChar && prefix === "" && [...base].length === 1) return base;
  return `<${prefix}${base === " " ? "Space" : base === "<" ? "lt" : base}>`;
}

function keyOfName(modifiers: string, name: string): Key | undefined {
  const lower = name.toLowerCase();
  if (Object.hasOwn(CONTROL_NAMES, lower)) return spell(`${modifiers}c`, CONTROL_NAMES[lower]);
  const base = MEANINGS.get(lower) ??
    (/^f([1-9]|[12]\d)$/.test(lower) ? name.toUpperCase() : undefined) ??
    (modifiers && [...name].length === 1 ? name : undefined);
  return base === undefined ? undefined : spell(modifiers, base);
}

/** The key that types a character: `"\r"` gives `"<CR>"`. */
export function keyOfChar(char: string): Key {
  const code = char.charCodeAt(0);
  if (code >= 0x20 && code !== 0x7f) return char;
  return spell("c", String.fromCharCode(code ^ 0x40));
}

/** The character that a key stands for, if there is one: `"<C-a>"` gives `"\x01"`. */
export function charOfKey(key: Key): string | undefined {
  if (isPrintable(key)) return key;
  const control = /^<C-([a-z@\\\]^_])>$/.exec(key)?.[1];
  return control ? String.fromCharCode(control.charCodeAt(0) & 0x1f) : CHARS[key];
}

/** Reads Vim's notation: `"d<C-w><lt>"` is three keys. What names no key is taken as typed. */
export function parseKeys(notation: string): Key[] {
  if (!notation.includes("<")) return Array.from(notation, keyOfChar);
  const keys: Key[] = [];
  const token = /<((?:[cmas]-)*)([a-z][a-z\d]+|[^])>|[^]/giu;
  for (let match; (match = token.exec(notation));) {
    const [whole, modifiers, name] = match;
    if (whole.toLowerCase() === "<nop>") continue;
    const named = name && keyOfName(modifiers.toLowerCase(), name);
    if (name && !named) token.lastIndex = match.index + 1;
    keys.push(named || keyOfChar(name ? "<" : whole));
  }
  return keys;
}

/** The notation that `parseKeys` reads back as these keys. */
export function formatKeys(keys: readonly Key[]): string {
  return keys.map((key) => key === "<" ? "<lt>" : key === " " ? "<Space>" : key).join("");
}

/** Keys as the text of a register, with control characters where there are some. */
export function keysToText(keys: readonly Key[]): string {
  return keys.map((key) => charOfKey(key) ?? NAMED + key).join("");
}

/** The keys that type a text; the reverse of `keysToText`. */
export function textToKeys(text: string): Key[] {
  const keys: Key[] = [];
  for (const token of text.match(/\x80<(?:[CMS]-)*(?:\w+|[^])>|[^]/gu) ?? []) {
    if (token.length > 2) keys.push(...parseKeys(token.slice(1)));
    else keys.push(keyOfChar(token));
  }
  return keys;
}

/** The key with Meta held. */
export function withMeta(key: Key): Key {
  const [, modifiers = "", base = key] = /^<((?:[CMS]-)*)(.+)>$/su.exec(key) ?? [];
  return keyOfName(`${modifiers.toLowerCase()}m`, base) ?? key;
}

/** The key without Meta, if it had it. */
export function withoutMeta(key: Key): Key | undefined {
  const [, control = "", rest] = /^<(C-)?M-(.+)>$/su.exec(key) ?? [];
  if (rest === undefined) return undefined;
  return !control && [...rest].length === 1 ? rest : parseKeys(`<${control}${rest}>`)[0];
}
