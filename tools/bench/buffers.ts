// Editing every buffer in turn: ten times the files should take ten times as long.
import { FIRST, FOLDER, made } from "./data.ts";
import { Session } from "./session.ts";

const COUNTS = [100, 1000, 3000];
const TEXT = `${FIRST}\n${"alpha beta\n".repeat(20)}`;

/** The keys for so many files. Each step starts where the one before has ended. */
const STEPS: Record<string, (count: number) => string> = {
  "`:bufdo %s`": () => ":bufdo %s/alpha/omega/<CR>",
  "`:wa`": () => ":wa<CR>",
  "a macro with `:bnext`": (count) => `qqAx<Esc>:bn<CR>q${count - 1}@q`,
  "`:argdo` with `:update`": () => ":argdo %s/beta/gamma/|up<CR>",
  "`:mksession`, `:session`": () => ":mks|session<CR>",
  "`:%bdelete`": () => ":%bd<CR>",
};

async function timesFor(binary: string, count: number): Promise<string[]> {
  const first = made("buffer.txt", () => [TEXT]), folder = Deno.makeTempDirSync({ dir: FOLDER });
  const paths = Array.from({ length: count - 1 }, (_, index) => `${folder}/${index}.txt`);
  for (const path of paths) Deno.writeTextFileSync(path, TEXT);
  try {
    await using session = new Session([binary, ...paths], first, { copy: true });
    const cell = (taken: number, cpu: number) => `${taken.toFixed(0)} (${cpu.toFixed(0)})`;
    const cells = [cell(session.elapsed, session.cpu)];
    for (const keys of Object.values(STEPS)) {
      session.settle(700);
      const { cpu } = session, done = ':eval "@DO" + "NE@"<CR>';
      const taken = session.time(keys(count) + done, "@DONE@");
      // The journal and the undo files are written afterwards.
      session.type("<Esc>");
      session.pause(700);
      session.time(done, "@DONE@");
      cells.push(cell(taken, session.cpu - cpu));
      session.type("<Esc>");
    }
    return cells;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

export async function* bufferRows(binary: string): AsyncGenerator<string[]> {
  yield ["ms (and of CPU, with what follows)", ...COUNTS.map((count) => `${count} files`)];
  const columns: string[][] = [];
  for (const count of COUNTS) columns.push(await timesFor(binary, count));
  for (const [row, name] of ["opening them", ...Object.keys(STEPS)].entries()) {
    yield [name, ...columns.map((cells) => cells[row])];
  }
}
