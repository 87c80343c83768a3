// Searching a project of 20,000 files as you type, with rg and without it.
import { ensureDirSync, existsSync } from "@std/fs";
import { FOLDER, source } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { type Cost, costOf, echo, median, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

const FILES = 20_000;
/** Each word, and how many lines have it. */
const WORDS = { usual: 2000, tenfold: 20_000, hundredfold: 200_000 };

const TARGET = { first: 100, timesRg: 3 };
const RUNS = 3;

function fileText(n: number): string {
  const lines = Array.from(
    { length: 60 },
    (_, i) => `export const value${i} = compute(${n * i}, "item ${n}") + offset; // note ${i}`,
  );
  for (const [word, count] of Object.entries(WORDS)) {
    const times = count >= FILES ? count / FILES : Number(n % (FILES / count) === 0);
    for (let i = 0; i < times; i++) lines.push(`call(${word}_needle);`);
  }
  return `${lines.join("\n")}\n`;
}

function project(): string {
  const root = `${FOLDER}/project`;
  if (existsSync(`${root}/.gitignore`)) return root;
  for (let n = 0; n < FILES; n++) {
    const folder = `${root}/part${Math.floor(n / 1000)}/unit${Math.floor(n / 20) % 50}`;
    if (n % 20 === 0) ensureDirSync(folder);
    Deno.writeTextFileSync(`${folder}/file${n}.ts`, fileText(n));
  }
  ensureDirSync(`${root}/.git`);
  Deno.writeTextFileSync(
    `${root}/.gitignore`,
    "*.log\n*.o\nnode_modules/\n/dist\n**/cache/*.tmp\n",
  );
  return root;
}

/** A folder with every program of `$PATH` but rg. */
function pathWithoutRg(): string {
  const folder = `${FOLDER}/no-rg`;
  ensureDirSync(folder);
  const taken = new Set(["rg", ...Deno.readDirSync(folder).map(({ name }) => name)]);
  for (const from of Deno.env.get("PATH")!.split(":").filter((it) => existsSync(it))) {
    for (const { name } of Deno.readDirSync(from)) {
      if (!taken.has(name)) Deno.symlinkSync(`${from}/${name}`, `${folder}/${name}`);
      taken.add(name);
    }
  }
  return folder;
}

function timeRg(word: string, cwd: string): number {
  const began = performance.now();
  new Deno.Command("rg", { args: ["--line-number", "--smart-case", word, "."], cwd }).outputSync();
  return performance.now() - began;
}

function openPicker(session: Session): void {
  session.time("g /", "found");
  session.settle(100);
}

function searchOnce(session: Session, word: string) {
  openPicker(session);
  const first = costOf(session, word, { shows: `call(${word}`, after: 0 });
  // Each letter starts the search again, and the next comes while that is under way.
  session.type("|Z");
  const key = { time: echo(session, { count: 8, gap: 60 }).worst };
  session.type("<Esc>");
  session.settle(100);
  openPicker(session);
  const whole = costOf(session, `${word}<C-q>`, { shows: "Quickfix" });
  prepare(session, ":cclose<CR>");
  return { first, key, whole };
}

const middle = (costs: Cost[]) => costs.toSorted((a, b) => a.time - b.time)[costs.length >> 1];

export async function* results(count: number): Trial {
  const word = `${Object.entries(WORDS).find(([, lines]) => lines === count)![0]}_needle`;
  const root = project(), runs = Array.from({ length: RUNS });
  const alone = median(runs.map(() => timeRg(word, root)));
  yield ["rg alone", { time: alone }];
  const ways = { "with rg": Deno.env.get("PATH")!, "without rg": pathWithoutRg() };
  for (const [way, PATH] of Object.entries(ways)) {
    await using session = new Session([BINARY, "-c", `cd ${root}`], source(), { env: { PATH } });
    const all = runs.map(() => searchOnce(session, word));
    const target = { time: TARGET.timesRg * alone, basis: `${TARGET.timesRg} x rg` };
    yield [`${way}: the first`, middle(all.map((it) => it.first)), { time: TARGET.first }];
    yield [`${way}: the slowest key`, middle(all.map((it) => it.key))];
    yield [`${way}: all, listed`, middle(all.map((it) => it.whole)), target];
  }
}
