// Git's hunks, and the comparison of two files.
import { basename, dirname } from "../../../core/path.ts";
import { repeated } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, insertEcho, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

type Line = (index: number) => string;

const usual: Line = (n) => n % 5 === 4 ? "}" : `  const value${n} = compute(${n * 7919 % 1000});`;
const VERSIONS: Record<string, Line> = {
  "alike": (n) => n % 100 === 50 ? `  changed(${n});` : usual(n),
  "unrelated": (n) => n % 7 === 6 ? "}" : `  other${n}();`,
  "shuffled": (n) => usual(n * 48271 % 100_003),
};

const TARGET = { lines: 100_000, time: 1000 };

const fileOf = (name: string, count: number) =>
  repeated(`${name}-${count}.txt`, count, (n) => `${(VERSIONS[name] ?? usual)(n)}\n`);

export async function* hunks(count: number): Trial {
  const lines = 100 * count;
  await using session = new Session([BINARY], fileOf("usual", lines), { copy: true });
  for (const args of [["init", "-q"], ["add", basename(session.path)]]) {
    new Deno.Command("git", { args, cwd: dirname(session.path) }).outputSync();
  }
  prepare(session, `:%d | 0r ${fileOf("alike", lines)}<CR>Gddgg`);
  yield ["finding them, one in 100 lines", costOf(session, "]c")];
  yield ["a key", insertEcho(session, "A")];
  yield ["`]c`", costOf(session, "]c")];
  yield ["`:hunk stage`", costOf(session, ":hunk stage<CR>", { shows: "Staged" })];
}

export async function* comparison(lines: number): Trial {
  const target = lines === TARGET.lines ? { time: TARGET.time } : undefined;
  for (const name in VERSIONS) {
    await using session = new Session([BINARY], fileOf("usual", lines), { copy: true });
    prepare(session);
    const keys = `:diffsplit ${fileOf(name, lines)}<CR><C-w>p]c`;
    yield [`${name}: \`:diffsplit\``, costOf(session, keys), target];
    yield [`${name}: a key`, insertEcho(session, "A")];
    yield [`${name}: \`]c\`, \`do\``, costOf(session, "]cdo")];
  }
}
