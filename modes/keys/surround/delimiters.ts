// What the key after `ys` and `cs` stands for.
import { charOfKey, type Editor, Failure, isPrintable, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/prompt/mod.ts";

export type Delimiters = readonly [open: string, close: string];

/** Each pair, and then a letter that is easier to type. */
const BRACKETS = ["()b", "{}B", "[]r", "<>a"];

export function bracketsOf(char: string): Delimiters | undefined {
  const found = BRACKETS.find((each) => each.includes(char));
  return found ? [found[0], found[1]] : undefined;
}

/** Reads a character. Gives `undefined` if the user cancels. */
export function* readChar(): Task<string | undefined> {
  const key = yield;
  return isPrintable(key) ? charOfKey(key) : undefined;
}

/** Reads a line, which `last` also ends. */
function* readLine(e: Editor, label: string, last?: string): Task<string | undefined> {
  if (!e.has("prompt")) throw new Failure("That needs the plugin prompt, which is off");
  const onChange = (text: string) => last && text.endsWith(last) && e.prompt.current?.submit();
  return yield* e.prompt.read({ label, onChange });
}

/** A tag that ends with Enter instead of `>` takes over the attributes of the one that it replaces. */
function* readTag(e: Editor, attributes: string): Task<Delimiters | undefined> {
  const typed = yield* readLine(e, "<", ">"), name = /^[^\s>/]*/.exec(typed ?? "")![0];
  if (!typed) return undefined;
  const open = `<${typed.endsWith(">") ? typed : `${typed}${attributes}>`}`;
  return [open, open.endsWith("/>") ? "" : `</${name}>`];
}

export function* readDelimiters(e: Editor, attributes = ""): Task<Delimiters | undefined> {
  let char = yield* readChar();
  const gap = char === " " ? " " : "";
  if (gap) char = yield* readChar();
  if (char === undefined) return undefined;
  if (char === "t" || char === "<") return yield* readTag(e, attributes);
  if (char === "f" || char === "F") {
    const name = yield* readLine(e, "Function: "), inner = char === "F" ? " " : "";
    return name ? [`${name}(${inner}`, `${inner})`] : undefined;
  }
  const brackets = bracketsOf(char);
  if (!brackets && /[a-z]/i.test(char)) throw new Failure(`${char} stands for no delimiters`);
  const [open, close] = brackets ?? [char, char];
  const inner = char === " " ? "" : brackets && char === open ? " " : gap;
  return [open + inner, inner + close];
}
