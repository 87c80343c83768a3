// The values of Vim's expressions, and how one kind turns into another.
import { Failure } from "../../../../core/mod.ts";

/** A Number is a `bigint` of 64 bits, a Float a `number`, and `v:true` and `v:null` are JavaScript's. */
export type Value = bigint | number | string | boolean | null | Value[] | Dict | Lambda;
export type Dict = Map<string, Value>;
export type Lambda = (args: Value[]) => Value;

/** In the order of the numbers that `type()` gives. */
export const KINDS = "Number String Funcref List Dictionary Float Boolean Special".split(" ");
export const LARGEST_NUMBER = 2n ** 63n - 1n;
/** The most characters in a string, and items in a list. */
const LONGEST_STRING = 100e6, LONGEST_LIST = 10e6;
const DEEPEST = 100;

export const INTEGER = /^(?:0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|\d+)/;

export function kindOf(value: Value): string {
  if (value === null) return "Special";
  if (typeof value === "object") return Array.isArray(value) ? "List" : "Dictionary";
  const kinds = { bigint: "Number", number: "Float", string: "String", boolean: "Boolean" };
  return kinds[typeof value as keyof typeof kinds] ?? "Funcref";
}

function refuse(value: Value, wanted: string): never {
  throw new Failure(`A ${kindOf(value)} cannot be used as a ${wanted}`);
}

export function checkLength(length: number, of: "string" | "list"): void {
  const most = of === "string" ? LONGEST_STRING : LONGEST_LIST;
  if (length > most) throw new Failure(`A ${of} can be at most ${most / 1e6} million long`);
}

export const wrapped = (number: bigint): bigint => BigInt.asIntN(64, number);
export const clamped = (number: bigint): bigint =>
  number > LARGEST_NUMBER ? LARGEST_NUMBER : number < -LARGEST_NUMBER ? -LARGEST_NUMBER : number;
/** Vim's tests give 1 or 0. */
export const flag = (isSo: unknown): bigint => isSo ? 1n : 0n;

export function toNumber(value: Value): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean" || value === null) return flag(value);
  if (typeof value !== "string") refuse(value, "Number");
  const isNegative = value[0] === "-";
  const digits = INTEGER.exec(value.slice(Number(isNegative), 100))?.[0] ?? "0";
  const size = clamped(BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits));
  return isNegative ? -size : size;
}

/** A Number, for use as an index or a count. */
export const toInt = (value: Value): number => Number(toNumber(value));
export const isTrue = (value: Value): boolean => toNumber(value) !== 0n;

export function toFloat(value: Value): number {
  return typeof value === "number" || typeof value === "bigint"
    ? Number(value)
    : refuse(value, "Float");
}

/** A Float as Vim writes it: always with a point, and six places at most. */
export function formatFloat(float: number): string {
  if (!Number.isFinite(float)) return Number.isNaN(float) ? "nan" : float < 0 ? "-inf" : "inf";
  const size = Math.abs(float), isPlain = size === 0 || size >= 1e-3 && size < 1e7;
  const text = isPlain ? float.toFixed(6) : float.toExponential(6).replace("+", "");
  return (Object.is(float, -0) ? "-" : "") + text.replace(/(?<=\.\d+?)0+(?=e|$)/, "");
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return formatFloat(value);
  return typeof value === "boolean" || value === null ? `v:${value}` : refuse(value, "String");
}

export const toList = (value: Value): Value[] =>
  Array.isArray(value) ? value : refuse(value, "List");
export const toDict = (value: Value): Dict =>
  value instanceof Map ? value : refuse(value, "Dictionary");

function deeper(depth: number): number {
  if (depth >= DEEPEST) throw new Failure("A list or dictionary is nested too deeply");
  return depth + 1;
}

/** A value as it would be written in an expression. */
export function literalOf(value: Value, depth = 0): string {
  const inner = (item: Value) => literalOf(item, deeper(depth));
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  if (typeof value === "function") return "function('<lambda>')";
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (!(value instanceof Map)) return toText(value);
  return `{${[...value].map(([key, item]) => `${inner(key)}: ${inner(item)}`).join(", ")}}`;
}

/** A value as `:echo` shows it. */
export const shown = (value: Value): string => typeof value === "string" ? value : literalOf(value);

/** A value as text to put in a buffer: a list's items are lines. */
export function insertable(value: Value): string {
  return Array.isArray(value) ? value.map((item) => `${shown(item)}\n`).join("") : toText(value);
}

export function isEmpty(value: Value): boolean {
  return Array.isArray(value) ? value.length === 0 : value instanceof Map ? !value.size : !value;
}

/** Equality as it is within lists, where 4 and "4" differ. */
export function areEqual(a: Value, b: Value, ignoreCase = false, depth = 0): boolean {
  const same = (x: Value, y: Value | undefined) =>
    y !== undefined && areEqual(x, y, ignoreCase, deeper(depth));
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  }
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, item]) => same(item, b.get(key)));
  }
  return ignoreCase && typeof a === "string" && typeof b === "string" &&
    a.toLowerCase() === b.toLowerCase();
}
