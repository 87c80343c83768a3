// Questions, asked through the prompt that vi uses too. Giving one up ends the command.
import { type Editor, Failure, type Key, type Surface, type Task } from "../../../core/mod.ts";
import type { Question } from "../../editing/prompt/mod.ts";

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

/** Asks for a name. Tab offers those that start with what was typed, or else those that hold it. */
export function* askAmong(
  e: Editor,
  label: string,
  names: string[],
  history?: string,
): Task<string> {
  function complete(text: string) {
    const starting = names.filter((name) => name.startsWith(text));
    return { from: 0, items: starting[0] ? starting : names.filter((name) => name.includes(text)) };
  }
  return (yield* ask(e, { label, history, complete })).trim();
}
