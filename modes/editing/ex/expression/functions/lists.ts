// The functions of lists and dictionaries.
import { Failure } from "../../../../../core/mod.ts";
import { compareKeys } from "../../order.ts";
import { byteLength } from "../../../../text/mod.ts";
import type { Evaluator, Functions } from "../evaluator.ts";
import { itemOf, placeIn } from "../operators.ts";
import {
  areEqual,
  checkLength,
  flag,
  isEmpty,
  isTrue,
  kindOf,
  KINDS,
  type Lambda,
  literalOf,
  shown,
  toDict,
  toFloat,
  toInt,
  toList,
  toNumber,
  toText,
  type Value,
} from "../values.ts";

/** What `sort()` compares for each of its flags. Strings come before all else. */
const SORT_KEYS: Record<string, (item: Value) => string | number | bigint> = {
  "": (item) => typeof item === "string" ? `'${item}` : literalOf(item),
  "i": (item) => (typeof item === "string" ? `'${item}` : literalOf(item)).toLowerCase(),
  "n": (item) => typeof item === "bigint" || typeof item === "number" ? Number(item) : 0,
  "N": toNumber,
  "f": toFloat,
};

function functionOf(given: Value, evaluator: Evaluator): Lambda {
  return typeof given === "function" ? given : (args) => evaluator.call(toText(given), args);
}

/** The second argument of `map()` and `filter()`: a lambda, or an expression in a string. */
function visitor(given: Value, evaluator: Evaluator): (key: Value, item: Value) => Value {
  return (key, item) => {
    evaluator.world.checkpoint();
    if (typeof given === "function") return given([key, item]);
    return evaluator.within(
      { "v:key": key, "v:val": item },
      () => evaluator.evaluate(toText(given)),
    );
  };
}

function refill(list: Value[], items: readonly Value[]): Value[] {
  checkLength(items.length, "list");
  list.length = 0;
  for (const item of items) list.push(item);
  return list;
}

function map([of, how]: Value[], evaluator: Evaluator): Value {
  const visit = visitor(how, evaluator);
  if (typeof of === "string") {
    return [...of].map((char, i) => toText(visit(BigInt(i), char))).join("");
  }
  if (Array.isArray(of)) return refill(of, of.map((item, index) => visit(BigInt(index), item)));
  for (const [key, item] of [...toDict(of)]) toDict(of).set(key, visit(key, item));
  return of;
}

function filter([of, how]: Value[], evaluator: Evaluator): Value {
  const visit = visitor(how, evaluator);
  const stays = (item: Value, index: number) => isTrue(visit(BigInt(index), item));
  if (typeof of === "string") return [...of].filter(stays).join("");
  if (Array.isArray(of)) return refill(of, of.filter(stays));
  for (const [key, item] of [...toDict(of)]) if (!isTrue(visit(key, item))) toDict(of).delete(key);
  return of;
}

function comparer(how: Value, evaluator: Evaluator): (a: Value, b: Value) => number {
  const name = typeof how === "function"
    ? undefined
    : { "0": "", "1": "i" }[toText(how)] ?? toText(how);
  if (name === undefined || !Object.hasOwn(SORT_KEYS, name)) {
    return (a, b) => toInt(functionOf(how, evaluator)([a, b]));
  }
  return (a, b) => compareKeys(SORT_KEYS[name](a), SORT_KEYS[name](b));
}

function range([first, last, by = 1n]: Value[]): Value[] {
  const [from, to] = last === undefined ? [0n, toNumber(first) - 1n] : [first, last].map(toNumber);
  const step = toNumber(by);
  if (step === 0n) throw new Failure("The step of range() is zero");
  if (step > 0 ? to + 1n < from : to - 1n > from) throw new Failure("range() starts past its end");
  const length = Number((to - from + step) / step);
  checkLength(length, "list");
  return Array.from({ length }, (_, index) => from + BigInt(index) * step);
}

function copy(value: Value, inner = (item: Value) => item): Value {
  if (Array.isArray(value)) return value.map(inner);
  return value instanceof Map
    ? new Map([...value].map(([key, item]) => [key, inner(item)]))
    : value;
}

const deepCopy = (value: Value): Value => copy(value, deepCopy);

function insert(list: Value[], items: Value[], index: Value): Value[] {
  const at = toInt(index) === list.length ? list.length : placeIn(list, index);
  return refill(list, [...list.slice(0, at), ...items, ...list.slice(at)]);
}

function extend([into, from, how]: Value[]): Value {
  if (Array.isArray(into)) return insert(into, toList(from), how ?? BigInt(into.length));
  for (const [key, item] of toDict(from)) {
    if (how === "error" && toDict(into).has(key)) throw new Failure(`The key ${key} exists`);
    if (how !== "keep" || !toDict(into).has(key)) toDict(into).set(key, item);
  }
  return into;
}

export function remove([of, index, last]: Value[]): Value {
  const item = itemOf(of, index);
  if (!Array.isArray(of)) return toDict(of).delete(toText(index)) && item;
  const from = placeIn(of, index), removed = of.splice(from, placeIn(of, last ?? index) + 1 - from);
  return last === undefined ? item : removed;
}

function count([of, wanted, ignoresCase = 0n]: Value[]): bigint {
  if (typeof of === "string") {
    const fold = (text: string) => isTrue(ignoresCase) ? text.toLowerCase() : text;
    return BigInt(wanted === "" ? 0 : fold(of).split(fold(toText(wanted))).length - 1);
  }
  const items = of instanceof Map ? [...of.values()] : toList(of);
  return BigInt(items.filter((item) => areEqual(item, wanted, isTrue(ignoresCase))).length);
}

export const LISTS: Functions = {
  add: [2, 2, ([list, item]) => {
    checkLength(toList(list).push(item), "list");
    return list;
  }],
  call: [2, 2, ([what, args], evaluator) => functionOf(what, evaluator)(toList(args))],
  copy: [1, 1, ([value]) => copy(value)],
  count: [2, 3, count],
  deepcopy: [1, 1, ([value]) => deepCopy(value)],
  empty: [1, 1, ([value]) => flag(isEmpty(value))],
  extend: [2, 3, extend],
  filter: [2, 2, filter],
  flatten: [
    1,
    2,
    ([list, depth = 100n]) =>
      refill(toList(list), (toList(list) as unknown[]).flat(toInt(depth)) as Value[]),
  ],
  function: [1, 1, ([name], evaluator) => functionOf(name, evaluator)],
  get: [2, 3, ([of, key, otherwise = 0n]) => {
    const item = Array.isArray(of) ? of.at(toInt(key)) : toDict(of).get(toText(key));
    return item === undefined ? otherwise : item;
  }],
  has_key: [2, 2, ([dict, key]) => flag(toDict(dict).has(toText(key)))],
  index: [
    2,
    3,
    ([list, wanted, from = 0n]) =>
      BigInt(
        toList(list).findIndex((item, index) => index >= toInt(from) && areEqual(item, wanted)),
      ),
  ],
  insert: [2, 3, ([list, item, index = 0n]) => insert(toList(list), [item], index)],
  items: [1, 1, ([dict]) => [...toDict(dict)]],
  join: [1, 2, ([list, between = " "]) => toList(list).map(shown).join(toText(between))],
  keys: [1, 1, ([dict]) => [...toDict(dict).keys()]],
  len: [
    1,
    1,
    ([of]) =>
      BigInt(Array.isArray(of) ? of.length : of instanceof Map ? of.size : byteLength(toText(of))),
  ],
  map: [2, 2, map],
  mapnew: [2, 2, ([of, how], evaluator) => map([copy(of), how], evaluator)],
  range: [1, 3, range],
  reduce: [2, 3, ([list, how, ...start], evaluator) => {
    const items = [...start, ...toList(list)], step = functionOf(how, evaluator);
    if (items.length === 0) throw new Failure("reduce() of an empty list needs a first value");
    return items.reduce((sum, item) => step([sum, item]));
  }],
  remove: [2, 3, remove],
  reverse: [
    1,
    1,
    ([of]) => typeof of === "string" ? [...of].reverse().join("") : toList(of).reverse(),
  ],
  sort: [1, 2, ([list, how = ""], evaluator) => toList(list).sort(comparer(how, evaluator))],
  type: [1, 1, ([value]) => BigInt(KINDS.indexOf(kindOf(value)))],
  uniq: [1, 2, ([of, how = ""], evaluator) => {
    const list = toList(of), compare = comparer(how, evaluator);
    return refill(
      list,
      list.filter((item, index) => index === 0 || compare(list[index - 1], item)),
    );
  }],
  values: [1, 1, ([dict]) => [...toDict(dict).values()]],
};
