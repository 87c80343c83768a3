// What folds cost in 100,000 lines, with the usual number of them and with ten times as many.
import { FIRST, LAST, made } from "./data.ts";
import { median, Session } from "./session.ts";

const LINES = 100_000;

/** Blocks of `size` lines, each a fold by indent, by markers and by syntax. */
function blocks(size: number): string {
  const block = (n: number) =>
    `f(${n % 10}, () => { // {{{\n${"  g();\n".repeat(size - 2)}}); // }}}\n`;
  return made(
    `folds-${size}.js`,
    () => [
      `// ${FIRST}\n`,
      ...Array.from({ length: LINES / size }, (_, n) => block(n)),
      `// ${LAST}\n`,
    ],
  );
}

/** The median time until each of some typed letters shows. */
function echo(session: Session, keys: (letter: string) => string): number {
  return median([..."WXYV".repeat(8)].map((letter) => {
    const taken = session.time(keys(letter), letter);
    session.settle(20);
    return taken;
  }));
}

export async function* foldRows(binary: string): AsyncGenerator<string[]> {
  yield ["100,000 lines (ms)", "folds", "find them", "`G`", "key to echo", "new line", "page"];
  for (const method of ["manual", "indent", "marker", "syntax"]) {
    for (const size of method === "manual" ? [50] : [50, 5]) {
      await using session = new Session([binary], blocks(size));
      session.settle(500);
      const setting = `:set sw=2 fdm=${method}<CR>`, isFolded = method !== "manual";
      const times = [session.time(setting, isFolded ? "lines:" : "fdm"), session.time("G", LAST)];
      session.type("50%O");
      session.settle(1000);
      times.push(echo(session, (letter) => letter), echo(session, (letter) => `<CR>${letter}`));
      session.type("<Esc>");
      session.settle(1000);
      times.push(median(Array.from({ length: 20 }, () => {
        const taken = session.time("<C-f>", "%");
        session.settle(20);
        return taken;
      })));
      const count = isFolded ? (LINES / size).toLocaleString("en") : "0";
      yield [method, count, ...times.map((time) => time.toFixed(time < 20 ? 1 : 0))];
    }
  }
}
