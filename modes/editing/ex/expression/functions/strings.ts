// The functions of strings and patterns.
import { displayWidth, Failure, nextChar } from "../../../../../core/mod.ts";
import { byteLength, indexOfByte, lowerCase, upperCase } from "../../../../text/mod.ts";
import { compileReplacement, type Groups } from "../../../../text/patterns/mod.ts";
import { byteOfIndex, byteSlice } from "../bytes.ts";
import type { Evaluator, Functions } from "../evaluator.ts";
import type { Found } from "../patterns.ts";
import {
  checkLength,
  insertable,
  isTrue,
  literalOf,
  shown,
  toInt,
  toList,
  toText,
  type Value,
} from "../values.ts";
import { printf } from "./printf.ts";
import { strftime } from "./strftime.ts";

const charsOf = (text: Value): string[] => [...toText(text)];
/** Characters, each with the marks that combine with it. */
const clustersOf = (text: Value): string[] => toText(text).match(/[^][\p{Mn}\p{Me}]*/gu) ?? [];
const charOf = (code: Value): string =>
  toInt(code) > 0 && toInt(code) <= 0x10ffff ? String.fromCodePoint(toInt(code)) : "";

function replacerOf(to: Value, evaluator: Evaluator): (groups: Groups) => string {
  if (typeof to === "function") {
    return (groups) => toText(evaluator.forMatch(groups, () => to([allGroups(groups)])));
  }
  const text = toText(to);
  if (text.startsWith("\\=")) {
    return (groups) =>
      insertable(evaluator.forMatch(groups, () => evaluator.evaluate(text.slice(2))));
  }
  // In a buffer \r breaks a line and \n is a NUL. Here each is just that character.
  const plain: Record<string, string> = {
    "\\n": "\\\n",
    "\n": "\\\n",
    "\\r": "\\\r",
    "\r": "\\\r",
  };
  const compiled = compileReplacement(text.replace(/\\[^]|[\r\n]/g, (item) => plain[item] ?? item));
  return typeof compiled === "string" ? () => compiled : compiled;
}

function substitute([subject, pattern, to, flags]: Value[], evaluator: Evaluator): string {
  const text = toText(subject), find = evaluator.finder(text, pattern);
  const replacer = replacerOf(to, evaluator), all = toText(flags).startsWith("g");
  let result = "", copied = 0, emptyAt = -1;
  for (let at = 0, found; (found = find(at));) {
    evaluator.world.checkpoint();
    if (found.from === found.to && found.from === emptyAt) {
      at = Math.max(nextChar(text, found.from), found.from + 1);
      continue;
    }
    if (found.from === found.to) emptyAt = found.from;
    result += text.slice(copied, found.from) + replacer(found.groups);
    checkLength(result.length, "string");
    at = copied = found.to;
    if (!all || at >= text.length) break;
  }
  return result + text.slice(copied);
}

function split([subject, pattern = "", keep = 0n]: Value[], evaluator: Evaluator): string[] {
  const text = toText(subject), keepsEmpty = isTrue(keep), parts: string[] = [];
  const find = evaluator.finder(text, toText(pattern) || "[\\x01- ]\\+", false);
  for (let start = 0, at = 0; start < text.length || keepsEmpty;) {
    const found = start < text.length ? find(at) : undefined, end = found?.from ?? text.length;
    const isBetween = found && parts.length > 0 && end < found.to;
    if (keepsEmpty || end > start || isBetween) parts.push(text.slice(start, end));
    if (!found) break;
    at = found.to > start ? found.to : Math.max(nextChar(text, start), start + 1);
    start = found.to;
  }
  return parts;
}

const allGroups = (groups: Groups): string[] =>
  Array.from({ length: 10 }, (_, index) => groups[index] ?? "");

/** The match that `match()` and its kin are asked for, and the string that it lies in. */
function findMatch([subject, pattern, from = 0n, nth]: Value[], evaluator: Evaluator) {
  const text = toText(subject), start = indexOfByte(text, toInt(from));
  if (toInt(from) > byteLength(text)) return undefined;
  // Without a count, the string is as if it began at the start, so that ^ matches there.
  const cut = nth === undefined ? start : 0, find = evaluator.finder(text.slice(cut), pattern);
  let found: Found | undefined = find(start - cut);
  for (let left = toInt(nth ?? 1n); found && left > 1; left--) found = find(found.from + 1);
  return found && {
    from: byteOfIndex(text, found.from + cut),
    to: byteOfIndex(text, found.to + cut),
    groups: allGroups(found.groups),
  };
}

function match(args: Value[], evaluator: Evaluator): bigint {
  const [list, pattern, from = 0n] = args;
  if (!Array.isArray(list)) return findMatch(args, evaluator)?.from ?? -1n;
  return BigInt(
    list.findIndex((item, index) =>
      index >= toInt(from) && evaluator.finder(shown(item), pattern)(0)
    ),
  );
}

function trim([subject, mask = "", ends = 0n]: Value[]): string {
  const chars = charsOf(subject), given = toText(mask);
  const stays = (char: string) => given ? !given.includes(char) : char > " " && char !== "\xa0";
  if (!chars.some(stays)) return "";
  const end = toInt(ends) === 1 ? chars.length : chars.findLastIndex(stays) + 1;
  return chars.slice(toInt(ends) === 2 ? 0 : chars.findIndex(stays), end).join("");
}

function translate([subject, from, to]: Value[]): string {
  const olds = charsOf(from), news = charsOf(to);
  if (olds.length !== news.length) throw new Failure("tr() needs two strings of the same length");
  return charsOf(subject).map((char) => news[olds.indexOf(char)] ?? char).join("");
}

/** The start and the end of a part. What would lie before the string's start is left out. */
function partOf(start: Value, length: Value | undefined): [number, number] {
  const end = length === undefined ? Infinity : toInt(start) + toInt(length);
  return [Math.max(0, toInt(start)), Math.max(0, end)];
}

function repeat([what, times]: Value[]): Value {
  const count = Math.max(0, toInt(times));
  if (!Array.isArray(what)) {
    checkLength(toText(what).length * count, "string");
    return toText(what).repeat(count);
  }
  checkLength(what.length * count, "list");
  return Array.from({ length: what.length * count }, (_, index) => what[index % what.length]);
}

export const STRINGS: Functions = {
  byteidx: [2, 2, ([text, count]) => {
    const chars = clustersOf(text), index = toInt(count);
    return index < 0 || index > chars.length
      ? -1n
      : BigInt(byteLength(chars.slice(0, index).join("")));
  }],
  char2nr: [1, 2, ([text]) => BigInt(toText(text).codePointAt(0) ?? 0)],
  charidx: [2, 2, ([subject, byte]) => {
    const text = toText(subject), isInside = toInt(byte) >= 0 && toInt(byte) < byteLength(text);
    return BigInt(isInside ? clustersOf(text.slice(0, indexOfByte(text, toInt(byte)))).length : -1);
  }],
  escape: [
    2,
    2,
    ([text, chars]) =>
      charsOf(text).map((char) => toText(chars).includes(char) ? `\\${char}` : char).join(""),
  ],
  eval: [1, 1, ([source], evaluator) => evaluator.evaluate(toText(source))],
  list2str: [1, 2, ([codes]) => toList(codes).map(charOf).join("")],
  localtime: [0, 0, () => BigInt(Math.floor(Date.now() / 1000))],
  match: [2, 4, match],
  matchend: [2, 4, (args, evaluator) => findMatch(args, evaluator)?.to ?? -1n],
  matchlist: [2, 4, (args, evaluator) => findMatch(args, evaluator)?.groups ?? []],
  matchstr: [2, 4, (args, evaluator) => {
    if (Array.isArray(args[0])) return args[0][Number(match(args, evaluator))] ?? "";
    return findMatch(args, evaluator)?.groups[0] ?? "";
  }],
  matchstrpos: [2, 4, (args, evaluator) => {
    const found = findMatch(args, evaluator);
    return found ? [found.groups[0], found.from, found.to] : ["", -1n, -1n];
  }],
  nr2char: [1, 2, ([code]) => charOf(code)],
  printf: [1, 19, ([format, ...args]) => printf(toText(format), args)],
  repeat: [2, 2, repeat],
  split: [1, 3, split],
  str2list: [1, 2, ([text]) => charsOf(text).map((char) => BigInt(char.codePointAt(0)!))],
  strcharlen: [1, 1, ([text]) => BigInt(clustersOf(text).length)],
  strcharpart: [
    2,
    3,
    ([text, start, length]) => charsOf(text).slice(...partOf(start, length)).join(""),
  ],
  strchars: [
    1,
    2,
    ([text, skips = 0n]) => BigInt((isTrue(skips) ? clustersOf : charsOf)(text).length),
  ],
  strdisplaywidth: [1, 1, ([text]) => BigInt(displayWidth(toText(text)))],
  strftime: [
    1,
    2,
    ([format, time]) =>
      strftime(toText(format), time === undefined ? new Date() : new Date(toInt(time) * 1000)),
  ],
  strgetchar: [2, 2, ([text, index]) => BigInt(charsOf(text)[toInt(index)]?.codePointAt(0) ?? -1)],
  stridx: [2, 3, ([subject, part, start = 0n]) => {
    const text = toText(subject);
    if (toInt(start) > byteLength(text)) return -1n;
    return byteOfIndex(text, text.indexOf(toText(part), indexOfByte(text, toInt(start))));
  }],
  string: [1, 1, ([value]) => literalOf(value)],
  strlen: [1, 1, ([text]) => BigInt(byteLength(toText(text)))],
  strpart: [2, 3, ([text, start, length]) => byteSlice(toText(text), ...partOf(start, length))],
  strridx: [2, 3, ([subject, part, start]) => {
    const text = toText(subject),
      last = start === undefined ? Infinity : indexOfByte(text, toInt(start));
    return byteOfIndex(text, text.lastIndexOf(toText(part), last));
  }],
  strwidth: [1, 1, ([text]) => BigInt(displayWidth(toText(text).replaceAll("\t", " ")))],
  submatch: [1, 2, ([index, asList = 0n], { groups }) => {
    const text = groups[toInt(index)] ?? "";
    return isTrue(asList) ? text.split("\n") : text;
  }],
  substitute: [4, 4, substitute],
  tolower: [1, 1, ([text]) => lowerCase(toText(text))],
  toupper: [1, 1, ([text]) => toText(text).split("ß").map(upperCase).join("ß")],
  tr: [3, 3, translate],
  trim: [1, 3, trim],
};
