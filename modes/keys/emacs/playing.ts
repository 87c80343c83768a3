// Playing keyboard macros. Most are just fed as keys. One that asks the user, or runs on each of some
// lines, is played a round at a time, so that it is known where each round ends.
import { type Editor, Failure, type Key, pos, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/registers/mod.ts";
import { quit, readKey } from "./ask.ts";
import type { Session } from "./session.ts";

/** For each round that is being played, how many keys wait behind it. */
const rounds: number[] = [];

export function lastMacro({ macro }: Pick<Session, "macro">): readonly Key[] {
  if (!macro) throw new Failure("No macro has been recorded");
  return macro;
}

/** A macro in which what was pasted is typed instead, so that it is keys and nothing else. */
export function withoutPastes(macro: readonly Key[]): Key[] {
  let isPasted = false;
  return macro.flatMap((key) => {
    if (key === "<Paste>") isPasted = !isPasted;
    return key === "<Paste>" ? [] : isPasted && /^<(?!C-j>)./.test(key) ? ["<C-q>", key] : key;
  });
}

function* playRound(e: Editor, macro: readonly Key[]): Task {
  const behind = e.keys.pending.length;
  rounds.push(behind);
  try {
    e.macros.play(macro);
    while (e.keys.pending.length > behind) yield* (yield* e.keys.stroke(e.mode)).run();
  } finally {
    rounds.pop();
  }
}

/** With 0, the macro runs until a command in it fails. */
export function* play(s: Session, macro: readonly Key[], times: number): Task {
  const asks = macro.some((key, index) => key === "<C-x>" && macro[index + 1] === "q");
  if (!asks) return s.e.macros.play(macro, times === 0 ? Infinity : times);
  for (let round = 0; round < times || times === 0; round++) {
    yield* s.withArgument(undefined, playRound(s.e, withoutPastes(macro)));
  }
}

/** Plays a macro at the start of each line from `first` to `last`, wherever it moves those. */
export function* playOnLines(e: Editor, macro: readonly Key[], first: number, last: number): Task {
  const { buffer } = e, next = buffer.mark(pos(first)), end = buffer.mark(pos(last));
  try {
    for (let isLast = false; !isLast && e.buffer === buffer;) {
      const { line } = next.position!;
      isLast = line >= end.position!.line;
      next.position = pos(isLast ? line : line + 1);
      e.cursor = pos(line);
      yield* playRound(e, macro);
    }
  } finally {
    next.dispose();
    end.dispose();
  }
}

/** Puts the rest of the macro aside, and asks the user what is to become of it. */
export function* query(e: Editor): Task {
  const rest = e.keys.pending, afterRound = rest.slice(rest.length - (rounds.at(-1) ?? 0));
  e.keys.flush();
  for (;;) {
    const key = yield* readKey(e, "Go on with the macro? (y; n skips this round; RET stops)");
    if (key === "y" || key === " ") return e.keys.feed(rest);
    if (key === "n" || key === "<BS>") return e.keys.feed(afterRound);
    if (key === "<CR>" || key === "q" || key === "<Esc>") throw new Failure();
    if (key === "<C-g>") quit();
    if (key === "<C-l>") e.commands.run("emacs.recenter-top-bottom");
  }
}
