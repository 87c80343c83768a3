import type { Case } from "../../tests/modes/keys/emacs/play.ts";

const WORDS =
  "the cat sat on a Mat. Why? don't foo_bar x1 ABC naïve (so) (a [b] c)) end. e.g. $5 cat,"
    .split(" ");
const GAPS = [" ", " ", " ", " ", " ", "  ", "\n", "\n", "\n\n", "\n  ", " \n", "\t", "\n \n"];

const MOVES = "C-f C-b C-n C-p C-a C-e M-f M-b M-a M-e M-{ M-} M-m".split(" ");
const COUNTED = "C-d DEL M-d M-DEL C-k M-k C-t M-t M-u M-l M-c C-o x M-@ M-h C-y".split(" ");
const EXPRESSIONS = "C-M-f C-M-b C-M-u C-M-d C-M-k C-M-n C-M-p C-M-SPC".split(" ");
const OTHERS = [
  ...EXPRESSIONS,
  ..."S-<right> S-<left> S-<down> M-F M-B M-/ TAB".split(" "),
  ...["k", "d", "o", "c", "N", "k C-x r y"].map((key) => `C-SPC C-n M-f C-x r ${key}`),
  ...["C-x r t ab RET", "C-x r s a C-x r i a", "C-x r r a C-x r i a", "C-x r SPC p C-k C-x r j p"],
  ...["C-x n n", "C-x n w", "M-x sort-lines RET", "M-/ M-/"],
  ..."M-< M-> C-SPC C-SPC C-w M-w C-y C-/ C-/ RET C-j M-\\ M-SPC M-^ M-q C-M-w SPC hi".split(" "),
  ...["C-x C-x", "C-x h", "C-x C-t", "C-x C-o", "C-x C-u", "C-x C-l", "C-u C-SPC", "C-x DEL"],
  ...[
    "C-k C-k",
    "C-y M-y",
    "C-y M-- M-y",
    "M-2 C-/",
    "M-z a",
    "C-x ]",
    "C-x [",
    "ESC f",
    "C-s at RET",
    "C-r a C-r RET",
  ],
  ...["C-s a C-s C-s RET", "C-s C-w C-s RET", "C-s t DEL c C-r C-e", "M-% at RET og RET !"],
];
const ARGUMENTS = ["C-u", "M-2", "M-3", "M--", "M-- 2", "C-u 0", "C-u 1"];

/** Draws texts and key sequences; the same ones for the same seed. */
export function randomCases(count: number, seed: number): Case[] {
  const below = (limit: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * limit);
  };
  const pick = (items: string[]) => items[below(items.length)];
  const several = (most: number, make: () => string) =>
    Array.from({ length: 1 + below(most) }, make);
  const command = () => {
    const kind = below(3);
    if (kind === 2) return pick(OTHERS);
    return `${below(4) === 0 ? `${pick(ARGUMENTS)} ` : ""}${pick(kind === 0 ? MOVES : COUNTED)}`;
  };
  return Array.from({ length: count }, () => {
    const text = several(24, () => pick(WORDS) + pick(GAPS)).join("") + pick(["\n", "\n", "end"]);
    const at = below(text.length);
    return { text: `${text.slice(0, at)}‸${text.slice(at)}`, keys: several(6, command).join(" ") };
  });
}
