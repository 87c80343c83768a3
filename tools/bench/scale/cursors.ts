// Typing with many cursors.
import { repeated } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, insertEcho, prepare } from "../timing.ts";
import { LAYOUTS, type Trial } from "./trial.ts";

const TARGET = { cursors: 1000, time: 16 };

export async function* cursors(count: number): Trial {
  const target = count === TARGET.cursors ? { time: TARGET.time } : undefined;
  for (const [layout, end] of Object.entries(LAYOUTS)) {
    const piece = (n: number) => `const name${n} = call(${n});${end}`;
    const file = repeated(`cursors-${count}-${end.charCodeAt(0)}.txt`, count, piece);
    await using session = new Session([BINARY], file);
    prepare(session);
    const shows = `${count} cursors`;
    yield [`${layout}: \`:cursors\``, costOf(session, ":cursors /name/<CR>", { shows })];
    yield [`${layout}: a key`, insertEcho(session, "i"), target];
    yield [`${layout}: \`dw\``, costOf(session, "dw")];
    yield [`${layout}: \`u\``, costOf(session, "u")];
  }
}
