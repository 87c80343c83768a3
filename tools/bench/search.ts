// Searching a project of 20,000 files as you type, with rg and without it.
import { ensureDirSync, existsSync } from "@std/fs";
import { FOLDER, source } from "./data.ts";
import { median, Session } from "./session.ts";

const FILES = 20_000;
/** Each word, and how many lines have it. */
const WORDS = { rare: 20, usual: 2000, tenfold: 20_000, hundredfold: 200_000 };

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
  session.settle(200);
}

/** The first results, all of them in the quickfix window, and the echo of each of some keys. */
function measure(session: Session, word: string) {
  openPicker(session);
  const first = session.time(word, `call(${word}`);
  // Each of these starts the search again, and the next comes while that is under way.
  const echoes = [..."|WXYVWXYVWXYV"].map((key) => {
    session.pause(60);
    return session.time(key === "|" ? "|Z" : key, key);
  });
  session.type("<Esc>");
  session.settle(200);
  openPicker(session);
  const whole = session.time(`${word}<C-q>`, "Quickfix");
  session.type(":cclose<CR>");
  session.settle(200);
  return { first, whole, echoes };
}

export async function* searchRows(binary: string, runs: number): AsyncGenerator<string[]> {
  const root = project(), ways = { rg: Deno.env.get("PATH"), own: pathWithoutRg() };
  yield ["20,000 files (ms)", "lines found", "first", "all, listed", "rg alone", "echo", "worst"];
  for (const [name, count] of Object.entries(WORDS)) {
    const word = `${name}_needle`, times = Array.from({ length: runs });
    const alone = median(times.map(() => timeRg(word, root)));
    for (const [way, path] of Object.entries(ways)) {
      await using session = new Session(
        ["env", `PATH=${path}`, binary, "-c", `cd ${root}`],
        source(),
      );
      const all = times.map(() => measure(session, word)), echoes = all.flatMap((it) => it.echoes);
      const medians = [all.map((it) => it.first), all.map((it) => it.whole)].map(median);
      yield [
        way === "rg" ? "with rg" : "without rg",
        ...[count, ...medians, alone].map((figure) => figure.toFixed(0)),
        ...[median(echoes), Math.max(...echoes)].map((figure) => figure.toFixed(1)),
      ];
    }
  }
}
