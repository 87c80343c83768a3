// Offers words in place of a misspelt one: for one word, as `z=` does, or for each in turn.
import { type Editor, Failure, pos, type Range, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type { Checker } from "./checker.ts";

const MOST_SUGGESTIONS = 15;

/** Shows numbered words above the prompt while a question is asked. */
function* withList<T>(
  e: Editor,
  word: string,
  choices: string[],
  first: number,
  question: Task<T>,
): Task<T> {
  const rows = choices.map((choice, index) => `${String(index + first).padStart(2)} "${choice}"`);
  const hide = e.screen.addPanel({
    side: "bottom",
    order: 10,
    size: () => Math.min(rows.length + 1, Math.floor(e.screen.height * 0.7)),
    draw(surface) {
      surface.clear();
      [`Change "${word}" to:`, ...rows].forEach((row, index) => surface.write(index, 0, row));
    },
  });
  try {
    return yield* question;
  } finally {
    hide();
  }
}

/** Gives the suggestion of this number for a word, or else the one that the user picks. */
export function* suggest(
  e: Editor,
  checker: Checker,
  { from, to }: Range,
  number?: number,
): Task<string | undefined> {
  const { buffer } = e, word = buffer.text.slice(from, to).toString();
  const choices = (yield* e.keys.wait(checker.speller(buffer))).suggest(word);
  if (choices.length === 0) throw new Failure(`There are no suggestions for ${word}`);
  const question = e.prompt.read({ label: "Type a number and Enter (nothing cancels): " });
  const answer = number ??
    (yield* withList(e, word, choices.slice(0, MOST_SUGGESTIONS), 1, question));
  if (!answer || answer === "q") return undefined;
  const choice = choices[Number(answer) - 1];
  if (!choice) throw new Failure(`There is no suggestion ${answer}: the last is ${choices.length}`);
  return choice;
}

const QUESTION =
  "0-9 picks, r retypes, Space skips, a accepts for now, i adds to your words, q quits";

/** Asks what to do about a misspelt word. Gives the word that is there then, unless the user quits. */
function* ask(
  e: Editor,
  checker: Checker,
  { from, to }: Range,
  recheck: () => void,
): Task<string | undefined> {
  const { buffer } = e, text = buffer.text.slice(from, to).toString();
  const choices = (yield* e.keys.wait(checker.speller(buffer))).suggest(text).slice(0, 10);
  const keys = `${Object.keys(choices).join("")}r aiq`;
  const key = yield* withList(e, text, choices, 0, e.prompt.choose(QUESTION, keys));
  if (key === undefined || key === "q") return undefined;
  if (key === "a" || key === "i") checker.own.set(text.normalize(), true, { saves: key === "i" });
  recheck();
  const typed = key === "r" ? yield* e.prompt.read({ label: "Replace with: ", text }) : undefined;
  const word = typed ?? choices[parseInt(key)] ?? text;
  if (word !== text) buffer.replace(from, to, word);
  return word;
}

/** Asks about one word if it is misspelt, whatever its colour. */
export function* checkWord(e: Editor, checker: Checker, range: Range, recheck: () => void): Task {
  const word = e.buffer.text.slice(range.from, range.to).toString();
  const speller = yield* e.keys.wait(checker.speller(e.buffer));
  if (speller.misspelt(word, false).length === 0) e.message(`"${word}" is right`);
  else yield* ask(e, checker, range, recheck);
}

/** Asks about each misspelt word that starts in a range. */
export function* correctAll(e: Editor, checker: Checker, range: Range, recheck: () => void): Task {
  const { buffer } = e, last = range.to.line;
  let at = pos(range.from.line, range.from.col - 1), end = range.to.col;
  for (let found; (found = yield* e.keys.wait(checker.next(buffer, at, 1, last)));) {
    const { text, line, from, to } = found;
    if (line === last && from >= end) break;
    e.cursor = pos(line, from);
    const word = yield* ask(e, checker, { from: pos(line, from), to: pos(line, to) }, recheck);
    if (word === undefined) return;
    if (line === last) end += word.length - text.length;
    at = pos(line, from + word.length - 1);
  }
  e.message("The spelling has been checked");
}
