// Collections, such as `[^a-z[:digit:]]`.
import { Failure } from "../../../core/mod.ts";
import { type Dialect, equivalents, literal, namedClass } from "./classes.ts";
import { CONTROLS, NUMBERED } from "./tokens.ts";

export interface Collection {
  readonly negated: boolean;
  /** The insides of a `[...]`: characters, which follow `ignorecase`, and classes, which do not. */
  readonly chars: string;
  readonly classes: string;
  /** It has a `\n`. */
  readonly lineBreak: boolean;
}

const ITEM = new RegExp(
  String.raw`\[:[a-z]+:\]|\[([=.]).\1\]|\\(?:[\]^\-\\nrteb]|${NUMBERED})|.`,
  "gsu",
);
const RADIX: Record<string, number> = { d: 10, o: 8, x: 16, u: 16, U: 16 };

/** The character with a number such as `d65` or `x41`. As in Vim, 10 stands for NUL. */
export function numbered(text: string): string {
  const code = parseInt(text.slice(1), RADIX[text[0]]);
  if (code > 0x10ffff) throw new Failure(`There is no character with the number ${text}`);
  return String.fromCodePoint(code === 10 ? 0 : code);
}

/** The one character that an item stands for, if it does. */
function charOf(item: string): string | undefined {
  if (item === "\n") return "\0";
  if ([...item].length === 1) return item;
  if (item.startsWith("[")) return item[1] === "." ? item.slice(2, -2) : undefined;
  if (item.length > 2) return numbered(item.slice(1));
  return item === "\\n" ? undefined : CONTROLS[item[1]] ?? item[1];
}

function range(from: string, to: string, dialect: Dialect): string {
  const first = from.codePointAt(0)!, last = to.codePointAt(0)!;
  if (first > last) throw new Failure(`The range ${from}-${to} in a collection is backwards`);
  if (dialect === "latin" && last > 0xff) return first > 0xff ? "" : range(from, "\xff", dialect);
  if (first <= 10 && last >= 10) {
    return `${literal(from)}-\\t${last > 10 ? `\\v-${literal(to)}` : ""}`;
  }
  return first === last ? literal(from) : `${literal(from)}-${literal(to)}`;
}

/** Reads what lies between the brackets. */
export function readCollection(content: string, dialect: Dialect, keyword: string): Collection {
  const negated = content.startsWith("^"), items = content.slice(+negated).match(ITEM) ?? [];
  let chars = "", classes = "", lineBreak = false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i], char = charOf(item);
    const rangeEnd = items[i + 1] === "-" && i + 2 < items.length && charOf(items[i + 2]);
    if (char) {
      chars += range(char, rangeEnd || char, dialect);
      if (rangeEnd) i += 2;
    } else if (item === "\\n") lineBreak = true;
    else if (item[1] === "=") chars += equivalents(item.slice(2, -2), dialect);
    else {
      const named = namedClass(item.slice(2, -2), dialect, keyword);
      if (named === undefined) throw new Failure(`There is no character class ${item}`);
      classes += named;
    }
  }
  return { negated, chars, classes, lineBreak };
}
