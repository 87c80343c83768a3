import {
  between,
  compare,
  Failure,
  messageOf,
  type Range,
  type Task,
} from "../../../../core/mod.ts";
import defer * as table from "../abbrevs.ts";
import { ask, choose } from "../ask.ts";
import { hasCapital } from "../find.ts";
import { charBefore, WORD, wordChars } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { switching } from "../switching.ts";
import { reach } from "./move.ts";

const LONGEST_NAME = 100;

/** An abbrev with a capital gives one to the first word, and in capitals to each, or to all of one. */
function inCaseOf(name: string, expansion: string): string {
  const upper = (text: string) => text.toUpperCase();
  if (!hasCapital(name)) return expansion;
  if (name !== upper(name)) return expansion.replace(/[\p{L}\p{N}]/u, upper);
  const initials = /(?<![\p{L}\p{N}'])[\p{L}\p{N}]/gu, words = expansion.match(initials) ?? [];
  return words.length > 1 ? expansion.replace(initials, upper) : upper(expansion);
}

/** The word `count` words back, as far as point. */
function wordBefore(s: Session, count = 1): Range {
  const from = reach(s, WORD, -count), end = reach(s, WORD, 1, from);
  return { from, to: compare(end, s.point) < 0 ? end : s.point };
}

const textOf = (s: Session, { from, to }: Range) => s.document.slice(from, to).toString();

function expand(s: Session, word = wordBefore(s)): void {
  const { from, to } = word, { abbrevs, point } = s;
  if (to.col - from.col > LONGEST_NAME) return;
  const name = textOf(s, word);
  const expansion = abbrevs.get(name, s.e.options.get("filetype")) ?? abbrevs.get(name, undefined);
  if (!expansion) return;
  const later = compare(to, point) < 0 ? s.document.marker(point) : undefined;
  s.replace(from, to, inCaseOf(name, expansion));
  if (later) s.point = later.position!;
  later?.dispose();
}

/** With `abbrevmode`, expands the word that a character is about to end. */
export function expandBeforeTyping(s: Session, char: string): void {
  if (!s.e.options.get("abbrevmode")) return;
  const inWord = new RegExp(`[${wordChars(s.document)}]`, "u");
  if (!inWord.test(char) && inWord.test(charBefore(s.document, s.point))) expand(s);
}

/** Saves new abbrevs along with the buffers, and does not stand in the way of those. */
export function keepAbbrevs({ e, abbrevs }: Session): void {
  try {
    if (abbrevs.hasUnsaved && !e.launch.batch) abbrevs.save();
  } catch (error) {
    e.message(messageOf(error), "warning");
  }
}

/** Says whether it was defined: the user may keep an earlier expansion. */
function* define(s: Session, name: string, expansion: string, isGlobal: boolean): Task<boolean> {
  const filetype = isGlobal ? undefined : s.e.options.get("filetype");
  if (!new RegExp(`^[${wordChars(s.document)}]{1,${LONGEST_NAME}}$`, "u").test(name)) {
    throw new Failure(`An abbrev is one word, and "${name}" is not`);
  }
  const old = s.abbrevs.get(name, filetype), question = `${name} stands for "${old}". Change that?`;
  const isAgreed = !old || !expansion || old === expansion ||
    (yield* choose(s.e, `${question} (y or n)`, "yn")) === "y";
  if (isAgreed) s.abbrevs.set({ name, expansion, filetype });
  return isAgreed;
}

const askExpansion = ({ e }: Session, name: string) => ask(e, { label: `Expansion of ${name}: ` });

function definingCommands(scope: "global" | "mode", letter: string): CommandTable {
  const isGlobal = scope === "global", where = isGlobal ? "all files" : "this file type";
  return {
    [`add-${scope}-abbrev`]: {
      doc: `Define an abbrev in ${where} for the word before point, that many words, or with 0 ` +
        "the region. A negative argument removes one.",
      keys: [`<C-x>a${letter}`, ...isGlobal ? [] : ["<C-x>a+"]],
      *run(s) {
        const isRegion = s.count === 0 || s.hasRegion && !s.argument;
        const range = isRegion ? s.region : between(reach(s, WORD, -s.count), s.point);
        const expansion = s.count < 0 ? "" : textOf(s, range);
        const label = s.count < 0 ? "Remove the abbrev: " : `Abbrev for "${expansion}": `;
        yield* define(s, yield* ask(s.e, { label }), expansion, isGlobal);
      },
    },
    [`inverse-add-${scope}-abbrev`]: {
      doc: `Make the word before point an abbrev in ${where}, and expand it.`,
      keys: [`<C-x>ai${letter}`, ...isGlobal ? ["<C-x>a-"] : []],
      *run(s) {
        const word = wordBefore(s, Math.max(1, s.count)), name = textOf(s, word);
        if (yield* define(s, name, yield* askExpansion(s, name), isGlobal)) expand(s, word);
      },
    },
    [`define-${scope}-abbrev`]: {
      doc: `Ask for an abbrev and its expansion, for ${where}.`,
      *run(s) {
        const name = yield* ask(s.e, { label: "Abbrev: " });
        yield* define(s, name, yield* askExpansion(s, name), isGlobal);
      },
    },
  };
}

export const ABBREVS: CommandTable = {
  ...definingCommands("global", "g"),
  ...definingCommands("mode", "l"),
  "abbrev-mode": switching("abbrevmode", "Switch whether abbrevs expand as they are typed."),
  "expand-abbrev": {
    doc: "Expand the abbrev before point.",
    keys: ["<C-x>ae", "<C-x>'", "<C-x>a'"],
    run: (s) => expand(s),
  },
  "list-abbrevs": {
    doc: "List the abbrevs.",
    run({ e, abbrevs }) {
      const rows = abbrevs.list().map(({ name, expansion, filetype }) =>
        `${name.padEnd(11)} ${JSON.stringify(expansion)}${filetype ? `  (${filetype})` : ""}`
      );
      e.message(rows.sort().join("\n") || "There are no abbrevs", "output");
    },
  },
  "write-abbrev-file": {
    doc: "Save the abbrevs for later runs, as C-x s and C-x C-c also do.",
    run({ e, abbrevs }) {
      abbrevs.save();
      e.message(`Saved in ${table.FILE}`);
    },
  },
};
