// Typing with many cursors: 1,000 must take under 16 ms a key, and ten times as many ten times as long.
import { FIRST, made } from "./data.ts";
import { median, Session } from "./session.ts";

const TARGET = { cursors: 1000, milliseconds: 16 };
const LAYOUTS = { "one to a line": "\n", "all on one line": " " };

function echoes(session: Session, count: number): number[] {
  session.time(":cursors /name/<CR>i", `${count} cursors`);
  session.settle(300);
  return [..."WXYV".repeat(count > TARGET.cursors ? 4 : 15)].map((letter) => {
    const taken = session.time(letter, letter);
    session.settle(40);
    return taken;
  });
}

export async function* cursorRows(binary: string): AsyncGenerator<string[]> {
  yield ["a typed key (ms)", "cursors", "median", "slowest", "target"];
  for (const [layout, separator] of Object.entries(LAYOUTS)) {
    for (const count of [TARGET.cursors, 10 * TARGET.cursors]) {
      const file = made(`cursors-${count}-${separator.charCodeAt(0)}.txt`, () => [
        `${FIRST}\n`,
        ...Array.from({ length: count }, (_, n) => `const name${n} = call(${n});${separator}`),
      ]);
      await using session = new Session([binary], file);
      const times = echoes(session, count), typical = median(times);
      const verdict = `${TARGET.milliseconds}${typical > TARGET.milliseconds ? " (missed)" : ""}`;
      const figures = [typical, Math.max(...times)].map((time) => time.toFixed(1));
      yield [layout, `${count}`, ...figures, count === TARGET.cursors ? verdict : "linear"];
    }
  }
}
