// Spelling: marks the words that the dictionaries lack, goes to them, and corrects them.
import {
  between,
  type Editor,
  Failure,
  nextChar,
  pos,
  type Position,
  type Range,
  type Task,
} from "../../../core/mod.ts";
import { optionOr } from "../../editing/ex/mod.ts";
import type {} from "../../keys/vi/mod.ts";
import { Checker, LONGEST_LINE } from "./checker.ts";
import { checkWord, correctAll, suggest } from "./correcting.ts";
import { markMistakes } from "./marking.ts";
import { LONGEST_WORD, wordAt, wordUpTo } from "./words.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Mark misspelt words. */
    spell: boolean;
    /** The languages that words may be in, such as `en_gb,de`. */
    spelllang: string;
  }
}

/** The ways to change the user's list. Their keys in capitals change it for this run only. */
const VERDICTS = [
  { name: "good", verdict: true, ex: "spe[llgood]", keys: ["zg"], doc: "Call a word right" },
  { name: "wrong", verdict: false, ex: "spellw[rong]", keys: ["zw"], doc: "Call a word wrong" },
  {
    name: "undo",
    verdict: undefined,
    ex: "spellu[ndo]",
    keys: ["zug", "zuw"],
    doc: "Take back what was said of a word",
  },
];
const MODES = ["normal", "visual"];

/** The selection, which this ends. */
function takeSelection(e: Editor): Range | undefined {
  const { window, buffer } = e, { selection, cursor } = window;
  if (!selection) return undefined;
  const { from, to } = between(selection.anchor, cursor), last = buffer.line(to.line);
  if (e.mode === "visual") e.mode = "normal";
  window.selection = undefined;
  e.cursor = from;
  if (selection.kind === "line") return { from: pos(from.line), to: pos(to.line, last.length) };
  return { from, to: selection.inclusive ? pos(to.line, nextChar(last, to.col)) : to };
}

/** The selection, or else the word by the cursor. */
function takeWord(e: Editor, find = wordAt): Range {
  const selected = takeSelection(e), { line, col } = e.cursor;
  if (selected) return selected;
  const start = Math.max(0, col - LONGEST_WORD);
  const word = find(e.buffer.text.lineSlice(line, start, start + LONGEST_LINE), col - start);
  if (!word) throw new Failure("There is no word at the cursor");
  return { from: pos(line, start + word.from), to: pos(line, start + word.to) };
}

export default function spell(e: Editor): void {
  e.options.define("spell", {
    doc: "Mark misspelt words: in code, those of comments and strings.",
    default: false,
    local: "window",
  });
  e.options.define<string>("spelllang", {
    doc:
      "The languages that words may be in, such as en_gb,de. All but English need Hunspell's files.",
    default: "en",
    short: "spl",
    local: "buffer",
    check(value) {
      if (/^[\w-]+(,[\w-]+)*$/.test(value)) return value;
      throw new Failure(`spelllang takes names such as en_gb,de, not "${value}"`);
    },
  });
  const checker = new Checker(e), recheck = markMistakes(e, checker);
  e.addEventListener("option", ({ name, value }) => {
    if (name === "spelllang") checker.forget(String(value));
    if (["spell", "spelllang", "filetype", "syntax"].includes(name)) recheck();
  });

  function judge(word: string, verdict: boolean | undefined, saves: boolean): void {
    if (word.length > LONGEST_WORD || !/^[^\s/]+$/.test(word)) {
      throw new Failure(`Not one word: "${word.slice(0, LONGEST_WORD)}"`);
    }
    checker.own.set(word.normalize(), verdict, { saves });
    recheck();
    const list = saves ? e.files.shorten(checker.own.path) : "the words of this run";
    const done = verdict === undefined
      ? "removed from"
      : `added as ${verdict ? "right" : "wrong"} to`;
    e.message(`"${word}" ${done} ${list}`);
  }

  function* seek(start: Position, direction: 1 | -1, count: number): Task<Position> {
    if (!e.options.get("spell")) throw new Failure("Spelling is off: :set spell turns it on");
    const { buffer } = e, wraps = optionOr(e, "wrapscan", true);
    const otherEnd = () => direction > 0 ? pos(0, -1) : pos(buffer.text.lineCount - 1, Infinity);
    let at = start;
    while (count-- > 0) {
      const found = (yield* e.keys.wait(checker.next(buffer, at, direction))) ??
        (wraps ? yield* e.keys.wait(checker.next(buffer, otherEnd(), direction)) : undefined);
      if (!found) throw new Failure(`There are no ${wraps ? "" : "more "}misspelt words`);
      at = pos(found.line, found.from);
    }
    return at;
  }

  /** The last suggestion that was taken. Once it has been put in, it has no range. */
  let taken: { word: string; range?: Range } | undefined;
  function replace(): void {
    if (!taken) throw new Failure("No suggestion has been taken yet");
    const { word, range: { from, to } = takeWord(e) } = taken;
    taken = { word };
    e.buffer.replace(from, to, word);
    e.cursor = from;
  }

  e.commands.define("spell.suggest", {
    doc: "Offer words in place of the one at the cursor. A count takes the one of that number.",
    *run() {
      const range = takeWord(e), count = e.has("vi") ? e.vi.count : undefined;
      const word = yield* suggest(e, checker, range, count);
      if (word === undefined) return;
      taken = { word, range };
      if (e.has("vi")) yield* e.commands.call("spell.replace");
      else replace();
    },
  });
  e.commands.define("spell.check-word", {
    doc: "Say whether the word at or before the cursor is right, and offer others if it is not.",
    run: () => checkWord(e, checker, takeWord(e, wordUpTo), recheck),
  });
  e.commands.define("spell.check", {
    doc:
      "Ask about each misspelt word of the selection or the buffer, or of a range given as argument.",
    run({ args: [range] }) {
      const whole = { from: pos(0), to: pos(Infinity) };
      return correctAll(e, checker, range as Range ?? takeSelection(e) ?? whole, recheck);
    },
  });
  for (const { name, verdict, ex, keys, doc } of VERDICTS) {
    for (const saves of [true, false]) {
      const command = saves ? `spell.${name}` : `spell.${name}-for-now`;
      e.commands.define(command, {
        doc: `${doc}${saves ? "" : ", for this run only"}: the one at the cursor.`,
        run() {
          const { from, to } = takeWord(e);
          judge(e.buffer.text.slice(from, to).toString(), verdict, saves);
        },
      });
      for (const key of keys) {
        e.keys.bind(MODES, saves ? key : key.replace(/.$/, (last) => last.toUpperCase()), command);
      }
    }
    if (!e.has("ex")) continue;
    e.ex.define(ex, {
      doc: `${doc}; with !, for this run only.`,
      argument: "text",
      bang: true,
      run: ({ argument, bang }) => judge(argument, verdict, !bang),
    });
  }
  e.keys.bind(MODES, "z=", "spell.suggest");
  if (!e.has("vi")) return;
  e.vi.defineCommand("spell.replace", {
    doc: "Put the suggestion that was last taken in place of the word at the cursor, as . does.",
    repeat: true,
    run: replace,
  });
  for (const [name, bracket, direction] of [["next", "]", 1], ["previous", "[", -1]] as const) {
    e.vi.defineMotion(`spell.${name}`, {
      doc: `Go to the ${name} misspelt word.`,
      keys: [`${bracket}s`, `${bracket}S`],
      jump: true,
      move: ({ from, count }) => seek(from, direction, count),
    });
  }
}
