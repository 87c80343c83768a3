// Which legacy encoding a text is in. chardet knows the statistics of languages, but needs some
// sentences and lacks the DOS code pages. So each reading is also checked for what no writing has.
import chardet from "chardet";
import { unlessFailure } from "../failure.ts";
import { codecFor, DOUBLE_BYTE, encodingName } from "./codecs.ts";
import { isCommon } from "./common-characters.ts";

/** How rare each encoding is, counted in faults. Of two that read as well, the earlier wins. */
const RARITY: Record<string, number> = {
  ...{ "windows-1252": 0, "windows-1250": 0.6, "iso-8859-2": 0.7, "windows-1254": 0.8 },
  ...{ "windows-1257": 1, "windows-1251": 0.6, "koi8-r": 0.8, "koi8-u": 0.9, "ibm866": 0.8 },
  ...{ "iso-8859-5": 1.2, "windows-1253": 1, "iso-8859-7": 1, "windows-1255": 1 },
  ...{ "windows-1256": 1, "windows-874": 1.2, "cp437": 0.8, "cp850": 0.8, "cp852": 1.2 },
  ...{ "macintosh": 1.2, "shift_jis": 0.7, "euc-kr": 0.7, "euc-jp": 0.7, "gbk": 0.7, "big5": 0.9 },
};
/** chardet's verdict on one of these is about the language, and holds for the other too. */
const RELATIVES: Record<string, string> = {
  ...{ "latin1": "windows-1252", "iso-8859-2": "windows-1250", "iso-8859-7": "windows-1253" },
  ...{ "iso-8859-8": "windows-1255", "koi8-u": "koi8-r", "gb18030": "gbk" },
};
const familyOf = (encoding: string): string => RELATIVES[encoding] ?? encoding;

/** The letters beyond ASCII of each language that is written in the Latin script. */
const ALPHABETS = [
  ...["àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúüªº", "áàâãçéêíóôõúªº", "àèéìòóù", "àçéèíïòóúü", "åäöé"],
  ...["æøåé", "áðéíóúýþæö", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű"],
  ...["čćđšž", "ăâîşţ", "âçğıi̇öşü", "ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"],
];
/** For each of the other scripts, its commonest letters, which make up two thirds of a text or more. */
const COMMON_LETTERS = /[оеаиінтсрвлкмдαάοόιίεέτσςνηήυρπκיוהלארמבתשנםاليمونرتبةعهدานรอกเงม่ย้วีลัิด]/giu;
const SCRIPTS = ["Latin", "Cyrillic", "Greek", "Hebrew", "Arabic", "Thai"]
  .map((name) => new RegExp(`^[\\p{Script=${name}}\\p{M}]+$`, "u"));

/** What writing seldom has, and how many faults each is. */
const ODDITIES: [RegExp, number][] = [
  [/[\x80-\x9f\p{Cs}\p{Co}]/gu, 2],
  // A capital inside a word, and a word in capitals.
  [
    /(?<=\p{Ll})[^\0-\x7f\P{Lu}]|(?<=[^\0-\x7f\P{Ll}])[A-Z]|(?<=\p{Lu})[^\0-\x7f\P{Lu}](?=\p{Ll})/gu,
    1,
  ],
  [/(?<=\p{Lu})[^\0-\x7f\P{Lu}]/gu, 0.2],
  // A sign inside a word or at its edge; lines may touch one, as the frame of a table does.
  [/(?<=\p{L})[^\0-\x7f\p{L}\p{M}’–—\xad·\xa0](?=\p{L})/gu, 1],
  [
    /[^\0-\x7f\p{L}\p{M}’‘“”„«»–—…¿¡°€£©®™§\xa0،؟│║](?=\p{L})|(?<=\p{L})[^\0-\x7f\p{L}\p{M}’‘“”«»–—…°€®™²³\xa0،؟│║]/gu,
    0.7,
  ],
  [/[^\0-\x7f\p{L}\p{M}’‘“”„«»–—…°€£©\xa0─-▟]/gu, 0.3],
  // A consonant as a word, which is how the è of DOS reads.
  [/(?<!\S)[ŠŽ](?!\S)/gu, 1],
  // Lines that do not join, and letters where lines would be.
  [/[│║╣╗╝┐┘┤╡╢╖╕╜╛][─═┬┴┼╦╩╬┐┘╗╝]|[─═┌└╔╚├╠┬┴╦╩][^─-▟\s\w[]|[╒╓╕╖╘╙╛╜╞╟╡╢╤╥╧╨╪╫]/gu, 0.7],
  [/(?<=([^\0-\x7f\P{L}])\1)\1/gu, 1],
];

/** A reading with more faults than this for each character beyond ASCII is not text. */
const UNREADABLE = 0.9;
/** The faults for each such character that chardet's full confidence makes up for. */
const TRUST = 0.3;
const MOST_NAMED = 4;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function faultsOfWords(text: string): number {
  let faults = 0, latin = "", other = "";
  for (const [word] of text.matchAll(/[\p{L}\p{M}]+/gu)) {
    const beyond = word.replace(/[a-zªºµ]/gi, ""),
      script = SCRIPTS.findIndex((it) => it.test(word));
    if (script < 0) faults += beyond.length;
    else if (script > 0) other += beyond;
    else {
      latin += beyond.toLowerCase();
      faults += 0.6 * count(word, /(?<=[^\0-\x7f]{2})[^\0-\x7f]/g);
    }
  }
  const foreign = (alphabet: string) =>
    [...latin].filter((char) => !alphabet.includes(char)).length;
  return faults + 0.5 * Math.min(...ALPHABETS.map(foreign)) +
    Math.max(0, 0.65 * other.length - count(other, COMMON_LETTERS));
}

/** How many things in a reading are unlike writing. */
function faultsOf(text: string, encoding: string): number {
  if (!DOUBLE_BYTE.includes(encoding)) {
    return ODDITIES.reduce((sum, [odd, faults]) => sum + faults * count(text, odd), 0) +
      faultsOfWords(text);
  }
  const rare = (text.match(/[^\0-\x7f]/gu) ?? []).filter((char) => !isCommon(char, encoding));
  // Each stands for two bytes. Alone in a word of ASCII, it is an accented letter and its neighbour.
  return 1.5 * rare.length + 2 * count(text, /\ufffd(?!$)/g) +
    count(text, /(?<=[a-z])[^\0-\x7f](?![^\0-\x7f])/gi);
}

function read(bytes: Uint8Array, encoding: string): string {
  // The tables of a double-byte codec take too long to make for all of them.
  const decoder = DOUBLE_BYTE.includes(encoding) ? new TextDecoder(encoding) : codecFor(encoding);
  return decoder.decode(bytes);
}

function confidences(bytes: Uint8Array): Map<string | undefined, number> {
  return new Map(
    chardet.analyse(bytes).toReversed().map(({ name, confidence }) => {
      const own = unlessFailure(() => encodingName(name));
      return [own && familyOf(own), confidence / 100];
    }),
  );
}

/** The likeliest encoding, then any that read differently and nearly as well. None if it is no text. */
export function guessEncodings(bytes: Uint8Array): string[] {
  const evidence = bytes.filter((byte) => byte >= 0x80), size = evidence.length;
  // ÿ is far more often damage than French.
  if (size < 4 && evidence.includes(0xff)) return [];
  const confidence = confidences(bytes);
  const readings = Object.entries(RARITY).map(([encoding, rarity]) => {
    const text = read(bytes, encoding), faults = faultsOf(text, encoding);
    const cost = faults + rarity - TRUST * size * (confidence.get(familyOf(encoding)) ?? 0);
    return { encoding, text, faults, cost };
  }).sort((a, b) => a.cost - b.cost);
  const [best] = readings;
  if (best.faults > 1 + UNREADABLE * size) return [];
  return readings
    .filter(({ cost, text }, i) =>
      cost < best.cost + 0.75 + 0.05 * size && readings.findIndex((it) => it.text === text) === i
    )
    .slice(0, MOST_NAMED).map(({ encoding }) => encoding)
    .map((encoding) => encoding === "gbk" && needsGb18030(bytes) ? "gb18030" : encoding);
}

/** GBK lacks the sequences of four bytes, although the web's decoder reads them under that name. */
function needsGb18030(bytes: Uint8Array): boolean {
  return /^(?:[\0-\x80]|[\x81-\xfe][@-\xfe])*[\x81-\xfe]\d[\x81-\xfe]\d/.test(
    codecFor("latin1").decode(bytes),
  );
}
