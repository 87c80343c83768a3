// What each input of an insertion does. Typing and `.` both come through here.
import { Failure, isPrintable, type Key, pos, previousChar } from "../../../../core/mod.ts";
import { checkRepeat, commentLeaders, Walker } from "../../../text/mod.ts";
import { markLastChange } from "../cursor.ts";
import type { Input, TextInput } from "../grammar/repeater.ts";
import { allows, cursorColumn, fillTo, overhang } from "../virtual.ts";
import { erase, eraseForward } from "./erasing.ts";
import type { Insertion } from "./insertion.ts";
import {
  breakWidth,
  indentBefore,
  newLine,
  putText,
  shiftLine,
  typeChar,
  typeTab,
} from "./typing.ts";

/** Returns false if it could do nothing. */
type Edit = (insertion: Insertion, previous: Input | undefined) => boolean | void;

const EDITS: Record<Key, Edit> = {
  "<CR>": (insertion) => newLine(insertion),
  // A register's line break. The lines of a comment bring their own leaders.
  "<C-j>": (insertion) => newLine(insertion, false),
  "<Tab>": typeTab,
  "<BS>": (insertion, previous) => erase(insertion, "char", previous),
  "<C-w>": (insertion, previous) => erase(insertion, "word", previous),
  "<C-u>": (insertion, previous) => erase(insertion, "line", previous),
  "<Del>": eraseForward,
  "<C-t>": (insertion, previous) => shiftLine(insertion, 1, previous),
  "<C-d>": (insertion, previous) => shiftLine(insertion, -1, previous),
};

/** Each input that cannot go in as plain text is a change of its own, which undo must keep. */
const MOST_EDITS = 500_000;
/** With more inputs than this, plain characters go in at once, whatever would react to them. */
const MANY = 2000;
/** Replace mode keeps about this many bytes for each character, to put back what it replaced. */
const REPLACING_COST = 20;

/** Whether Vim inserts a character as part of one run when it is typed ahead. */
function isPlain({ overwrites }: Insertion, input: Input): boolean {
  if (overwrites || typeof input !== "string" || input.length !== 1) return false;
  return input >= " " && input <= "~" && input !== "0" && input !== "^";
}

export function isEditKey(key: Key): boolean {
  return Object.hasOwn(EDITS, key);
}

/** With `virtualedit`, adds the spaces that put the cursor on the text. */
function reachCursor({ e }: Insertion): void {
  if (overhang(e, allows(e, "insert")) > 0) e.cursor = fillTo(e, e.cursor.line, cursorColumn(e));
}

/** Where the cursor is off the text, Backspace and Ctrl-W only bring it nearer, if at all. */
function erasesAir({ e }: Insertion, input: Input): boolean {
  if (input !== "<BS>" && input !== "<C-w>" || overhang(e, allows(e, "insert")) === 0) return false;
  if (e.cursor.line === 0 && e.cursor.col === 0) return true;
  e.window.goal = input === "<BS>" ? cursorColumn(e) - 1 : undefined;
  return true;
}

function textAtCursor({ e }: Insertion, { text, indent }: TextInput): string {
  if (indent === undefined) return text;
  return text.replace(RegExp(`\\n(?!\\n)${indent}`, "g"), `\n${indentBefore(e)}`);
}

/** Returns false if it could do nothing. */
export function perform(insertion: Insertion, input: Input, previous: Input | undefined): boolean {
  if (erasesAir(insertion, input)) return false;
  if (typeof input !== "string" || isPrintable(input) || input === "<Tab>") reachCursor(insertion);
  const { e, runStart } = insertion, inRun = isPlain(insertion, input);
  insertion.runStart = inRun ? runStart ?? e.cursor : undefined;
  if (typeof input !== "string") putText(insertion, textAtCursor(insertion, input));
  else if (isPrintable(input)) typeChar(insertion, input);
  else {
    const isDone = EDITS[input](insertion, previous) !== false;
    if (isDone) e.window.goal = undefined;
    return isDone;
  }
  if (inRun && runStart?.line === e.cursor.line) markLastChange(e, runStart);
  return true;
}

/** The text of some inputs, if they do nothing but add it. */
function plainText(
  insertion: Insertion,
  inputs: readonly Input[],
  count: number,
): string | undefined {
  const indents = insertion.helps("autoindent") || commentLeaders(insertion.e, "r").length > 0;
  const isMany = inputs.length * count > MANY;
  if (!isMany && (indents || breakWidth(insertion) > 0)) return undefined;
  const plainTab = insertion.softTab(true) === 0 && !insertion.buffer.options.get("expandtab");
  const lineBreak = !indents && !insertion.overwrites && "\n";
  const chars: Record<Key, string | false> = {
    "<CR>": lineBreak,
    "<C-j>": lineBreak,
    "<Tab>": plainTab && "\t",
  };
  const parts = inputs.map((input) =>
    typeof input !== "string"
      ? input.indent === undefined && input.text
      : isPrintable(input)
      ? input
      : chars[input]
  );
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

/** Performs inputs `count` times over, and tells `skipped` the index of each that could do nothing. */
export function performAll(
  insertion: Insertion,
  inputs: readonly Input[],
  count = 1,
  skipped?: Set<number>,
): void {
  if (inputs.length === 0 || count === 0) return;
  const text = plainText(insertion, inputs, count);
  if (text !== undefined) {
    checkRepeat(text.length * (insertion.overwrites ? REPLACING_COST : 1), count);
    const { e } = insertion;
    if (text[0] !== "\n") reachCursor(insertion);
    putText(insertion, text.repeat(count));
    const run = inputs.length - 1 - inputs.findLastIndex((input) => !isPlain(insertion, input));
    if (run > 0) return markLastChange(e, pos(e.cursor.line, e.cursor.col - run));
    const last = new Walker(e.buffer.text, e.cursor);
    last.previous();
    return markLastChange(e, last.position);
  }
  if (count > 1 && inputs.length * count > MOST_EDITS) {
    throw new Failure(`The count is too large: it can repeat at most ${MOST_EDITS} such keys`);
  }
  for (let left = count; left > 0; left--) {
    inputs.forEach((input, index) => {
      insertion.e.checkpoint();
      if (!perform(insertion, input, inputs[index - 1])) skipped?.add(index);
    });
  }
}

/** The text that some inputs add, leaving out what autoindent does. */
export function textOf(inputs: readonly Input[]): string {
  let text = "";
  for (const input of inputs) {
    if (typeof input !== "string") text += input.text;
    else if (isPrintable(input)) text += input;
    else if (input === "<CR>" || input === "<C-j>") text += "\n";
    else if (input === "<Tab>") text += "\t";
    else if (input === "<BS>") text = text.slice(0, previousChar(text, text.length));
    else if (input === "<C-u>") text = text.slice(0, text.lastIndexOf("\n") + 1);
    else if (input === "<C-w>") {
      text = text.slice(0, -200) + text.slice(-200).replace(/(?:\w+|[^\w\s]+)?[ \t]*$/, "");
    }
  }
  return text;
}
