// What the operators of Vim's expressions do.
import { Failure } from "../../../../core/mod.ts";
import { byteLength } from "../../../text/mod.ts";
import { byteSlice } from "./bytes.ts";
import {
  areEqual,
  checkLength,
  kindOf,
  LARGEST_NUMBER,
  toDict,
  toInt,
  toNumber,
  toText,
  type Value,
  wrapped,
} from "./values.ts";

const ON_NUMBERS: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b ? a / b : a > 0 ? LARGEST_NUMBER : -LARGEST_NUMBER - BigInt(a === 0n),
  "%": (a, b) => b ? a % b : 0n,
  "<<": (a, b) => b < 0 || b > 63 ? 0n : a << b,
  ">>": (a, b) => b < 0 ? 0n : BigInt.asUintN(64, a) >> b,
};
const ON_FLOATS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};
const ORDERS: Record<string, <T>(a: T, b: T) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const asFloat = (value: Value): number => typeof value === "number" ? value : toInt(value);
const hasFloat = (a: Value, b: Value): boolean => typeof a === "number" || typeof b === "number";
const isCompound = (value: Value): boolean => value instanceof Object;

/** `+ - * / %`, or `.` and `..`, which join strings. */
export function arithmetic(operator: string, a: Value, b: Value): Value {
  if (operator[0] === ".") {
    const left = toText(a), right = toText(b);
    checkLength(left.length + right.length, "string");
    return left + right;
  }
  if (operator === "+" && Array.isArray(a) && Array.isArray(b)) {
    checkLength(a.length + b.length, "list");
    return a.concat(b);
  }
  if (!hasFloat(a, b)) return wrapped(ON_NUMBERS[operator](toNumber(a), toNumber(b)));
  if (!ON_FLOATS[operator]) throw new Failure(`${operator} cannot be used with a Float`);
  return ON_FLOATS[operator](asFloat(a), asFloat(b));
}

export function compareValues(operator: string, a: Value, b: Value, ignoreCase: boolean): boolean {
  if (operator.startsWith("is")) {
    return (isCompound(a) ? a === b : areEqual(a, b, ignoreCase)) === (operator === "is");
  }
  if (isCompound(a) || isCompound(b)) {
    if (kindOf(a) === kindOf(b) && /^[=!]=$/.test(operator)) {
      return areEqual(a, b, ignoreCase) === (operator === "==");
    }
    throw new Failure(`${operator} cannot compare a ${kindOf(a)} with a ${kindOf(b)}`);
  }
  const order = ORDERS[operator];
  if (hasFloat(a, b)) return order(asFloat(a), asFloat(b));
  if (typeof a === "bigint" || typeof b === "bigint") return order(toNumber(a), toNumber(b));
  const folded = (value: Value) => ignoreCase ? toText(value).toLowerCase() : toText(value);
  return order(folded(a), folded(b));
}

/** Where an item is in a list. A negative index counts from the end. */
export function placeIn(list: readonly Value[], index: Value): number {
  const given = toInt(index), place = given < 0 ? given + list.length : given;
  if (place < 0 || place >= list.length) throw new Failure(`The list has no item ${given}`);
  return place;
}

export function itemOf(of: Value, index: Value): Value {
  if (Array.isArray(of)) return of[placeIn(of, index)];
  if (!(of instanceof Map)) {
    return toInt(index) < 0 ? "" : byteSlice(toText(of), toInt(index), toInt(index) + 1);
  }
  const item = toDict(of).get(toText(index));
  if (item === undefined) throw new Failure(`The dictionary has no key ${toText(index)}`);
  return item;
}

/** `of[from : to]`, which includes `to`. */
export function sliceOf(of: Value, from: number, to: number): Value {
  const length = Array.isArray(of) ? of.length : byteLength(toText(of));
  const start = from < 0 ? from + length : from, end = Math.max(0, (to < 0 ? to + length : to) + 1);
  if (Array.isArray(of)) return start < 0 ? [] : of.slice(start, end);
  return byteSlice(toText(of), Math.max(0, start), end);
}
