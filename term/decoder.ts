// Bytes from a terminal to keys, by the grammar of ECMA-48. Esc and a key is also how a person types
// Alt, so what a person may have typed is kept as keys, and what only a terminal sends never is.
import { concat } from "../core/bytes.ts";
import { sequenceLength, utf8 } from "../core/file/encoding.ts";
import { type KeyInput, keyOfChar, withMeta } from "../core/input/notation.ts";
import { controlSequence, Mouse, singleShift } from "./sequences.ts";

export { FOCUS_GAINED } from "./sequences.ts";

const CONTROL_C = 0x03, BELL = 0x07, CANCEL = 0x18, ESC = 0x1b, BACKSLASH = 0x5c, ST = 0x9c;
const PASTE_END = [ESC, 0x5b, 0x32, 0x30, 0x31, 0x7e];
/** The single bytes for Esc and `O`, `P`, `[`, `]` or `_`. No UTF-8 character starts with one. */
const EIGHT_BIT = [0x8f, 0x90, 0x9b, 0x9d, 0x9f];
/** How far ahead the end of a sequence is looked for. A string known to be one has no limit. */
const LONGEST_SEQUENCE = 4096;
/** The milliseconds to wait for more of what a person may have typed, of a report, and of a paste. */
const FOR_A_KEY = 20, FOR_A_REPORT = 1000, FOR_A_PASTE = 2000;

// These match what follows an Esc.
const CSI = /^\[(?:(\d+)(\$)|([0-?]+)([ -/]*[@-~])|()(\[[A-E]|[A-Za-z@~]))/;
const CSI_BEGUN = /^\[[0-?]+[ -/]*/;
const X10_MOUSE = /^\[M([^\x1b]{0,3})/;
/** Before more text, most of these are Esc, vi's `O` and the start of a new line. */
const SS3 = /^O(?:((?:1;)?[2-8]|)([A-DFHP-S])|([2-8]?)([A-Za-z])(?![ -/:-~]))/;
/** OSC, DCS, APC, PM and SOS. */
const STRING = /^(?:[\]P_^X][^\0-\x1f]*\x1b\\|\][^\0-\x1f]+\x07)/;
const STRING_FOR_SURE = /^(?:\]\d+;|P(?:[01][$+]r|[>!]\||\d+![|~])|_G[a-zA-Z]=)/;
const UNDECIDED = /^(?:\[\[?|O[\d;]{0,3}|[\]P_^X][^\0-\x1f]*\x1b?)$/;
const LIKELY_A_REPORT = /^(?:\[[0-?M]|\]\d+$|P[\d>!][$+]?$|_G.?$)/;
/** A control sequence that nobody types as the rest of Esc, or of Alt and `[`. */
const CSI_FOR_SURE = /^\[(?:[<=>?]\d|\d+;\d|[\d;]*\d\$?[A-Za-z~]|M[ -#@-C`a][^]{2}|[A-DIO]$)/;

/** Some keys, and the index after their bytes. */
type Decoded = [keys: KeyInput[], end: number];

/** The bytes from `at` to just after the next Esc, which ends or breaks off any sequence. */
function ahead(bytes: Uint8Array, at: number): string {
  const near = bytes.subarray(at, at + LONGEST_SEQUENCE), next = near.indexOf(ESC);
  return Reflect.apply(String.fromCharCode, null, next < 0 ? near : near.subarray(0, next + 2));
}

export class Decoder {
  readonly #mouse = new Mouse();
  /** Whether Alt with a key such as Up is Esc and then that key's sequence. */
  readonly #prefixesAlt: boolean;
  #rest: Uint8Array = new Uint8Array(0);
  /** What the last `flush` gave up on. The next read may turn out to be the rest of it. */
  #abandoned: Uint8Array | undefined;
  #paste: Uint8Array[] | undefined;
  #inString = false;

  constructor(term = "") {
    this.#prefixesAlt = term.includes("rxvt");
  }

  /** How many milliseconds to wait for more bytes before `flush`, if some are undecided. */
  get patience(): number | undefined {
    if (this.#paste) return FOR_A_PASTE;
    if (this.#inString) return FOR_A_REPORT;
    if (this.#rest.length === 0) return undefined;
    const isTyped = this.#rest[0] === ESC && !LIKELY_A_REPORT.test(ahead(this.#rest, 1));
    return isTyped ? FOR_A_KEY : FOR_A_REPORT;
  }

  /** Whether the next bytes may mean something else here than to a fresh decoder. */
  get remembers(): boolean {
    return this.patience !== undefined || !!this.#abandoned || this.#mouse.remembers;
  }

  /** The keys that are complete once these bytes have come. */
  push(bytes: Uint8Array): KeyInput[] {
    const resumed = this.#abandoned && concat([this.#abandoned, bytes]);
    this.#abandoned = undefined;
    // A person's keys come one to a read.
    if (resumed && bytes.length > 1) {
      const text = ahead(resumed, 1);
      if ([CSI_FOR_SURE, STRING, STRING_FOR_SURE].some((kind) => kind.test(text))) bytes = resumed;
    }
    return this.#decode(concat([this.#rest, bytes]), false);
  }

  /** The keys that the undecided bytes are, if no more come. */
  flush(): KeyInput[] {
    if (this.#inString) this.#abandoned = Uint8Array.of(ESC, "]".charCodeAt(0), ...this.#rest);
    else if (this.#rest[0] === ESC && !this.#paste) this.#abandoned = this.#rest;
    const keys = this.#decode(this.#rest, true);
    this.#inString = false;
    return keys;
  }

  #decode(bytes: Uint8Array, final: boolean): KeyInput[] {
    const keys: KeyInput[] = [];
    let at = 0;
    while (at < bytes.length || final && this.#paste) {
      const decoded = this.#paste
        ? this.#pasted(bytes, at, final)
        : this.#inString
        ? this.#skipString(bytes, at, final)
        : this.#key(bytes, at, final);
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

  /** A string ends at its terminator, and is broken off by another sequence or by Ctrl-C. */
  #skipString(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
    const byte = bytes[at], next = bytes[at + 1];
    if (byte === ESC && next === undefined && !final) return undefined;
    this.#inString = ![ESC, CONTROL_C, BELL, CANCEL, ST].includes(byte);
    if (byte === ESC && next === BACKSLASH) return [[], at + 2];
    if (byte === ESC || byte === CONTROL_C) return [[], at];
    if (byte < 0x80) return [[], at + 1];
    // By characters, since the byte of ST is also part of some.
    const end = character(bytes, at, final)?.[1];
    return end === undefined ? undefined : [[], end];
  }

  #key(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
    const byte = bytes[at], next = bytes[at + 1];
    if (byte !== ESC && !EIGHT_BIT.includes(byte)) return character(bytes, at, final);
    const escape: Decoded = [[{ key: "<Esc>" }], at + 1];
    if (byte === ESC) {
      if (next === undefined) return final ? escape : undefined;
      if (next === ESC && this.#prefixesAlt) return this.#withAlt(bytes, at, final);
      if (next === ESC || next === CONTROL_C) return escape;
    }
    const start = byte === ESC ? at + 1 : at;
    const text = (byte === ESC ? "" : String.fromCharCode(byte - 0x40)) + ahead(bytes, at + 1);
    const known = this.#sequence(text, start, final);
    if (known !== "typed") return known;
    const plain = character(bytes, start, final);
    if (!plain || byte !== ESC) return plain;
    const key = withMeta(plain[0][0].key);
    return key === plain[0][0].key ? escape : [[{ key }], plain[1]];
  }

  #withAlt(bytes: Uint8Array, at: number, final: boolean): Decoded | undefined {
    const text = ahead(bytes, at + 2),
      [whole] = /^(?:\[\d*[A-Da-d~$^@]|O[A-Da-d])/.exec(text) ?? [];
    if (!whole && !final && /^(?:\[\d*|O)?$/.test(text)) return undefined;
    const named = whole !== "[200~" && whole && this.#sequence(whole, at + 2, true);
    if (!Array.isArray(named)) return [[{ key: "<Esc>" }], at + 1];
    return [named[0].map(({ key }) => ({ key: withMeta(key) })), named[1]];
  }

  /** The sequence that `text` begins with, which is what follows an Esc and lies at `start`. */
  #sequence(text: string, start: number, final: boolean): Decoded | "typed" | undefined {
    let match: RegExpExecArray | null;
    const taking = (keys: KeyInput[]): Decoded => [keys, start + match![0].length];
    const mayGoOn = () => !final && match![0] === text && text.length < LONGEST_SEQUENCE;
    if ((match = X10_MOUSE.exec(text))) {
      if (match[1].length < 3 && mayGoOn()) return undefined;
      return taking(this.#mouse.keys([...match[1]].map((char) => char.charCodeAt(0) - 32)));
    }
    if ((match = CSI.exec(text))) return taking(this.#control(...parts(match)));
    if ((match = CSI_BEGUN.exec(text))) return mayGoOn() ? undefined : taking([]);
    if ((match = SS3.exec(text))) {
      return match[4] && mayGoOn() ? undefined : taking(singleShift(...parts(match)));
    }
    if ((match = STRING_FOR_SURE.exec(text))) this.#inString = true;
    if ((match ??= STRING.exec(text))) return taking([]);
    return (match = UNDECIDED.exec(text)) && mayGoOn() ? undefined : "typed";
  }

  #control(parameters: string, ending: string): KeyInput[] {
    if (parameters === "200" && ending === "~") this.#paste = [];
    if (!/^[Mm]$/.test(ending)) return controlSequence(parameters, ending);
    const [code, ...place] = parameters.replace(/^</, "").split(";").map(Number);
    // Without the "<" it is rxvt's report, which adds 32 to the code as X10's does.
    return this.#mouse.keys([parameters[0] === "<" ? code : code - 32, ...place], ending === "m");
  }
}

/** The two groups of whichever alternative matched. */
function parts(match: RegExpExecArray): [parameters: string, ending: string] {
  return match.slice(1).filter((group) => group !== undefined) as [string, string];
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
