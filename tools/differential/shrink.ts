// Makes a mismatch as small as it can be while e and Vim still differ.
import { type Case, play, type Player } from "../../tests/modes/keys/vi/play.ts";
import { playOnVim } from "./vim.ts";

/** A case whose keys are still separate commands. */
export interface Draft {
  readonly text: string;
  readonly commands: readonly string[];
}

const MOST_ROUNDS = 5;

export const caseOf = ({ text, commands }: Draft): Case => ({ text, keys: commands.join("") });

function* smaller({ text, commands }: Draft): Generator<Draft> {
  for (const index of commands.keys()) yield { text, commands: commands.toSpliced(index, 1) };
  const lines = text.split(/(?<=\n)/);
  for (let size = lines.length >> 1; size > 0; size >>= 1) {
    for (
      let index = lines.length - size, tried = 0;
      index >= 0 && tried < 8;
      index -= size, tried++
    ) {
      yield { text: lines.toSpliced(index, size).join(""), commands };
    }
  }
  if (lines.length > 4) return;
  for (const [index, line] of lines.entries()) {
    const half = line.replace(
      /^(.{3,})(.*)$/mu,
      (all) => [...all].slice(0, [...all].length >> 1).join(""),
    );
    if (half !== line) yield { text: lines.with(index, half).join(""), commands };
  }
}

/** Whether e and a Vim that has played nothing else differ. */
function differs(draft: Draft): boolean {
  const [want] = playOnVim([caseOf(draft)]);
  return want !== undefined && want !== play(caseOf(draft));
}

export function shrink(draft: Draft, player: Player): Draft {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const drafts = [...smaller(draft)], wanted = playOnVim(drafts.map(caseOf));
    const next = drafts.find((each, index) =>
      player.play(caseOf(each), wanted[index]) !== wanted[index] && differs(each)
    );
    if (!next) break;
    draft = next;
  }
  return draft;
}
