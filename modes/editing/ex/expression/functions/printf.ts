import { displayWidth, Failure } from "../../../../../core/mod.ts";
import { byteLength } from "../../../../text/mod.ts";
import { byteSlice } from "../bytes.ts";
import {
  checkLength,
  formatFloat,
  shown,
  toFloat,
  toInt,
  toNumber,
  type Value,
} from "../values.ts";

const ITEM = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(?:ll?|h)?([^]?)/g;
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2 };
const PREFIXES: Record<string, string> = { o: "0", x: "0x", b: "0b" };
const MOST_PLACES = 100;

/** C rounds a tie to the even digit, and JavaScript away from zero. */
function fixed(size: number, places: number): string {
  if (size >= 1e21) return `${BigInt(size)}${places ? "." : ""}${"0".repeat(places)}`;
  const exact = size.toFixed(MOST_PLACES), cut = exact.indexOf(".") + 1 + places;
  const down = exact.slice(0, cut).replace(/\.$/, "");
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(down) ? down : size.toFixed(places);
}

function floatDigits(size: number, type: string, places: number | undefined): string {
  if (!Number.isFinite(size) || type === "g" && places === undefined) return formatFloat(size);
  const count = Math.min(places ?? 6, MOST_PLACES);
  const isPlain = type === "f" || type === "g" && (size === 0 || size >= 1e-3 && size < 1e7);
  return isPlain ? fixed(size, count) : size.toExponential(count).replace(/(?<=e.)\d$/, "0$&");
}

/** A number's sign or prefix, and its digits. Zeros that pad it go between the two. */
function numberParts(value: Value, type: string, flags: string, places: number | undefined) {
  const sign = (isNegative: boolean) =>
    isNegative ? "-" : /\+/.exec(flags)?.[0] ?? / /.exec(flags)?.[0] ?? "";
  if (!RADIXES[type]) {
    const float = toFloat(value);
    return [sign(float < 0), floatDigits(Math.abs(float), type, places)];
  }
  const number = toNumber(value), isSigned = "di".includes(type);
  const size = !isSigned ? BigInt.asUintN(64, number) : number < 0 ? -number : number;
  const prefix = flags.includes("#") && size > 0 ? PREFIXES[type] ?? "" : "";
  return [
    isSigned ? sign(number < 0) : prefix,
    size.toString(RADIXES[type]).padStart(places ?? 0, "0"),
  ];
}

function textOf(value: Value, type: string, most: number | undefined): string {
  if (type === "c") return String.fromCharCode(toInt(value) & 0xff);
  if (type === "s") return byteSlice(shown(value), 0, most);
  let cells = 0;
  return [...shown(value)].filter((char) => (cells += displayWidth(char)) <= (most ?? Infinity))
    .join("");
}

export function printf(format: string, args: readonly Value[]): string {
  let used = 0;
  const next = () => {
    if (used === args.length) throw new Failure("Too few arguments for the format of printf()");
    return args[used++];
  };
  const sizeOf = (given: string) => given === "*" ? toInt(next()) : Number(given);
  const result = format.replace(ITEM, (_, flags: string, wide: string, precision, type: string) => {
    if (!/^[sScdiuoxXbBfFeEgG]$/.test(type)) return type;
    const width = sizeOf(wide),
      places = precision === undefined ? undefined : Math.max(0, sizeOf(precision));
    checkLength(Math.abs(width) + (places ?? 0), "string");
    const isText = "sSc".includes(type), lower = type.toLowerCase();
    const [start, body] = isText
      ? ["", textOf(next(), type, places)]
      : numberParts(next(), lower, flags, places).map((part) =>
        type === lower ? part : part.toUpperCase()
      );
    const room = Math.max(
      0,
      Math.abs(width) - (type === "S" ? displayWidth : byteLength)(start + body),
    );
    if (flags.includes("-") || width < 0) return start + body + " ".repeat(room);
    const hasZeros = flags.includes("0") && !(RADIXES[lower] && places !== undefined);
    return hasZeros ? start + "0".repeat(room) + body : " ".repeat(room) + start + body;
  });
  if (used < args.length) throw new Failure("Too many arguments for the format of printf()");
  return result;
}
