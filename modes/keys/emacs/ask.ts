// Questions, asked through the prompt that vi uses too. Giving one up ends the command.
import { type Editor, Failure, type Key, type Surface, type Task } from "../../../core/mod.ts";
import type { Completions, Question } from "../../editing/prompt/mod.ts";

export function quit(): never {
  throw new Failure("Quit");
}

export function* ask(e: Editor, question: Question): Task<string> {
  return (yield* e.prompt.read(question)) ?? quit();
}

export function drawBottomLine(screen: Surface, label: string): void {
  const row = screen.part({ top: screen.height - 1, left: 0, width: screen.width, height: 1 });
  row.clear("prompt");
  row.write(0, 0, label, "prompt");
}

/** Shows a line of text at the bottom of the screen for as long as a task runs. */
export function* showing<T>(e: Editor, label: string, task: Task<T>): Task<T> {
  const hide = e.screen.addOverlay({ order: 100, draw: (screen) => drawBottomLine(screen, label) });
  try {
    return yield* task;
  } finally {
    hide();
  }
}

function* nextKey(): Task<Key> {
  return yield { literal: true };
}

export function readKey(e: Editor, label: string): Task<Key> {
  return showing(e, label, nextKey());
}

/** Waits for one of these keys. */
export function* choose(e: Editor, question: string, keys: string): Task<Key> {
  return (yield* e.prompt.choose(question, keys)) ?? quit();
}

/** Asks for a whole word, since the answer may lose text. */
export function* confirm(e: Editor, question: string): Task<boolean> {
  for (;;) {
    const answer = yield* ask(e, { label: `${question} (yes or no) ` });
    if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
  }
}

/** The names that start with what was typed, or else whose words do: `k-w` fits `kill-word`. */
export function fitting(names: string[], typed: string): string[] {
  const starting = names.filter((name) => name.startsWith(typed)), parts = typed.split("-");
  if (starting.length > 0) return starting;
  return names.filter((name) => {
    const words = name.split("-");
    return parts.every((part, index) => words[index]?.startsWith(part));
  });
}

/** Offers the names that fit what was typed, or else those that hold it. */
export function completeAmong(names: string[], typed: string): Completions {
  const items = fitting(names, typed);
  return { from: 0, items: items[0] ? items : names.filter((name) => name.includes(typed)) };
}

export function* askAmong(e: Editor, label: string, names: () => string[]): Task<string> {
  return (yield* ask(e, { label, complete: (typed) => completeAmong(names(), typed) })).trim();
}
