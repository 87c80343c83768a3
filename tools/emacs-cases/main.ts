// Compares e's Emacs keys with the installed Emacs.
//
//   deno run -A tools/emacs-cases/main.ts record               ask Emacs again for the tests' answers
//   deno run -A tools/emacs-cases/main.ts random COUNT [SEED]  list the random cases that differ
import { type Answer, type Case, play } from "../../tests/modes/keys/emacs/play.ts";
import { playOnEmacs } from "./emacs.ts";
import { randomCases } from "./random.ts";

const RECORDED = new URL("../../tests/modes/keys/emacs/cases.jsonl", import.meta.url);

/** To add a case, add a line with its `text` and `keys` to the file and record. */
function record(): void {
  const cases: Case[] = Deno.readTextFileSync(RECORDED).trim().split("\n").map((l) =>
    JSON.parse(l)
  );
  const lines = playOnEmacs(cases).map(({ text: after, failed }, index) => {
    const { keys, mode, macro, text } = cases[index];
    return `${JSON.stringify({ keys, mode, macro, text, after, failed: failed || undefined })}\n`;
  });
  Deno.writeTextFileSync(RECORDED, lines.join(""));
}

function mismatches(cases: Case[]): (Case & { emacs: Answer; e: Answer })[] {
  return playOnEmacs(cases).map((emacs, index) => ({
    ...cases[index],
    emacs,
    e: play(cases[index]),
  }))
    .filter(({ emacs, e }) => emacs.text !== e.text || emacs.failed !== e.failed);
}

function compare(count: number, seed: number): void {
  const found = mismatches(randomCases(count, seed));
  for (const { keys, text, emacs, e } of found) {
    const show = (answer: Answer) => JSON.stringify(answer.text) + (answer.failed ? " fails" : "");
    console.log(
      `${keys}\n  text  ${JSON.stringify(text)}\n  emacs ${show(emacs)}\n  e     ${show(e)}`,
    );
  }
  console.log(`${count - found.length} of ${count} agree`);
}

const [action, count = "1000", seed = "1"] = Deno.args;
if (action === "record") record();
else if (action === "random") compare(Number(count), Number(seed));
else console.error("Usage: main.ts record | random COUNT [SEED]");
