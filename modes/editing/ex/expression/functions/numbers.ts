// The functions of numbers.
import { Failure } from "../../../../../core/mod.ts";
import type { Builtin, Functions } from "../evaluator.ts";
import { clamped, toFloat, toInt, toList, toNumber, toText, type Value } from "../values.ts";

const DIGITS: Record<number, [digits: RegExp, prefix: string]> = {
  2: [/^(?:0b)?([01]+)/i, "0b"],
  8: [/^(?:0o)?([0-7]+)/i, "0o"],
  10: [/^(\d+)/, ""],
  16: [/^(?:0x)?([\da-f]+)/i, "0x"],
};
const AS_IN_JAVASCRIPT =
  "acos asin atan ceil cos cosh exp floor log log10 sin sinh sqrt tan tanh trunc"
    .split(" ") as "acos"[];

const ofFloat = (run: (x: number) => number): Builtin => [1, 1, ([x]) => run(toFloat(x))];
const ofFloats = (
  run: (x: number, y: number) => number,
): Builtin => [2, 2, ([x, y]) => run(toFloat(x), toFloat(y))];
const ofBits = (
  run: (a: bigint, b: bigint) => bigint,
): Builtin => [2, 2, ([a, b]) => run(toNumber(a), toNumber(b))];

function extreme(prefers: (a: bigint, b: bigint) => boolean): Builtin {
  return [1, 1, ([among]) => {
    const numbers = (among instanceof Map ? [...among.values()] : toList(among)).map(toNumber);
    return numbers.reduce((best, each) => prefers(each, best) ? each : best, numbers[0] ?? 0n);
  }];
}

function parseNumber([text, base = 10n]: Value[]): bigint {
  if (!DIGITS[toInt(base)]) throw new Failure("The base of str2nr() is 2, 8, 10 or 16");
  const [digits, prefix] = DIGITS[toInt(base)],
    [start, sign] = /^[ \t]*([-+]?)[ \t]*/.exec(toText(text))!;
  const size = clamped(
    BigInt(prefix + (digits.exec(toText(text).slice(start.length, 200))?.[1] ?? 0)),
  );
  return sign === "-" ? -size : size;
}

export const NUMBERS: Functions = {
  ...Object.fromEntries(AS_IN_JAVASCRIPT.map((name) => [name, ofFloat(Math[name])])),
  abs: [
    1,
    1,
    ([x]) => typeof x === "number" ? Math.abs(x) : toNumber(x) < 0 ? -toNumber(x) : toNumber(x),
  ],
  and: ofBits((a, b) => a & b),
  atan2: ofFloats(Math.atan2),
  float2nr: [
    1,
    1,
    ([x]) => clamped(BigInt(Math.trunc(Math.max(-1e19, Math.min(toFloat(x) || 0, 1e19))))),
  ],
  fmod: ofFloats((x, y) => x % y),
  invert: [1, 1, ([a]) => ~toNumber(a)],
  max: extreme((a, b) => a > b),
  min: extreme((a, b) => a < b),
  or: ofBits((a, b) => a | b),
  pow: ofFloats(Math.pow),
  rand: [0, 0, () => BigInt(Math.floor(Math.random() * 2 ** 32))],
  round: ofFloat((x) => Math.sign(x) * Math.round(Math.abs(x))),
  str2float: [1, 1, ([text]) => parseFloat(toText(text)) || 0],
  str2nr: [1, 2, parseNumber],
  xor: ofBits((a, b) => a ^ b),
};
