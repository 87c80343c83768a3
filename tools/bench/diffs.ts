// Git's hunks at two sizes, and the comparison of two large files.
import { basename, dirname } from "../../core/path.ts";
import { FIRST, made } from "./data.ts";
import { timeKeys } from "./neighbours.ts";
import { median, Session } from "./session.ts";

type Line = (index: number) => string;

const usual: Line = (n) => n % 5 === 4 ? "}" : `  const value${n} = compute(${n * 7919 % 1000});`;
const VERSIONS: Record<string, Line> = {
  "alike": (n) => n % 100 === 50 ? `  changed(${n});` : usual(n),
  "unrelated": (n) => n % 7 === 6 ? "}" : `  other${n}();`,
  "shuffled": (n) => usual(n * 48271 % 100_003),
};

function fileOf(name: string, count: number, line: Line): string {
  const lines = () => Array.from({ length: count }, (_, n) => `${n === 0 ? FIRST : line(n)}\n`);
  return made(`${name}-${count}.txt`, () => [lines().join("")]);
}

/** Clears the message line first: what is there already would not be drawn again. */
function timed(session: Session, keys: string): string {
  session.type(":<Esc>");
  session.settle(100);
  return timeKeys(session, keys).toFixed(0);
}

/** The median time for a typed letter to show, with a pause before each for what follows an echo. */
function echo(session: Session): string {
  session.type("A");
  const times = [..."WXYV".repeat(5)].map((key) => (session.settle(60), session.time(key, key)));
  session.type("<Esc>");
  session.settle(60);
  return median(times).toFixed(2);
}

async function hunkRow(binary: string, count: number): Promise<string[]> {
  const indexed = fileOf("usual", count, usual);
  await using session = new Session([binary], indexed, { copy: true });
  for (const args of [["init", "-q"], ["add", basename(session.path)]]) {
    new Deno.Command("git", { args, cwd: dirname(session.path) }).outputSync();
  }
  timeKeys(session, `:%d | 0r ${fileOf("alike", count, VERSIONS.alike)}<CR>Gddgg`);
  session.settle(200);
  const first = timed(session, "]c"), typed = echo(session);
  const cells = [first, typed, timed(session, "]c")];
  const staged = session.time(":hunk stage<CR>", "Staged");
  return [`${count / 100} hunks in ${count} lines`, ...cells, staged.toFixed(0)];
}

async function comparisonRow(binary: string, name: string): Promise<string[]> {
  const other = fileOf(name, 100_000, VERSIONS[name]);
  await using session = new Session([binary], fileOf("usual", 100_000, usual), { copy: true });
  session.settle(200);
  const first = timed(session, `:diffsplit ${other}<CR><C-w>p]c`), typed = echo(session);
  const times = ["]c", "do"].map((keys) => timed(session, keys));
  return [`two files of 100000 lines, ${name}`, first, typed, ...times];
}

export async function* diffRows(binary: string): AsyncGenerator<string[]> {
  yield ["differences (ms)", "finding them", "a typed key", "`]c`", "`:hunk stage` or `do`"];
  for (const count of [2000, 20_000]) yield await hunkRow(binary, count);
  for (const name in VERSIONS) yield await comparisonRow(binary, name);
}
