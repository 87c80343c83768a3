// Closed folds, by each method.
import { repeated } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, insertEcho, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

const LINES = 100_000;
const METHODS = {
  manual: ":g/^f/.,/^}/fold<CR>gg",
  indent: ":set sw=2 fdm=indent<CR>",
  marker: ":set fdm=marker<CR>",
  syntax: ":set fdm=syntax<CR>",
};

export async function* folds(count: number): Trial {
  const block = (n: number) =>
    `f(${n % 10}, () => { // {{{\n${"  g();\n".repeat(LINES / count - 2)}}); // }}}\n`;
  for (const [method, keys] of Object.entries(METHODS)) {
    // Plain text where that will do, so that parsing is not counted.
    const file = repeated(`folds-${count}.${method === "syntax" ? "js" : "txt"}`, count, block);
    await using session = new Session([BINARY], file);
    prepare(session);
    yield [`${method}: making them`, costOf(session, keys, { shows: "lines:" })];
    prepare(session, "50%");
    yield [`${method}: \`zR\`, \`zM\`, a page`, costOf(session, "zRzM<C-f>")];
    yield [`${method}: a key`, insertEcho(session, "O")];
    yield [`${method}: a new line`, insertEcho(session, "a", { lead: "<CR>" })];
  }
}
