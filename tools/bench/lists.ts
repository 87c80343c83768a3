// Saving the edits of search results and of a folder, and `:vimgrep`, each at two sizes.
import { emptyDirSync } from "@std/fs";
import { FOLDER, source } from "./data.ts";
import { Session } from "./session.ts";

/** What is typed beforehand, the keys that are timed, and what shows that they are done. */
const EVENTS: Record<string, [setUp: string, keys: string, done: string]> = {
  "`:vimgrep /old/j *`": ["", ":vimgrep /old/j *<CR>", "in the list"],
  "`:w` of a result in each": [":copen | %s/old/new/<CR>", ":w<CR>", "Changed"],
  "`:w` of a new name for each": [":cclose | e . | %s/txt/md/<CR>", ":w<CR>y", "Made"],
};
const COUNTS = [100, 1000];

async function timesFor(binary: string, count: number): Promise<number[]> {
  const root = `${FOLDER}/lists`;
  emptyDirSync(root);
  for (let n = 0; n < count; n++) Deno.writeTextFileSync(`${root}/${n}.txt`, `first\nold ${n}\n`);
  await using session = new Session([binary, "-c", `cd ${root}`], source());
  return Object.values(EVENTS).map(([setUp, keys, done]) => {
    // With the message line cleared, all of the next message is drawn.
    session.type(`${setUp}:<Esc>`);
    session.settle(300);
    return session.time(keys, done);
  });
}

export async function* listRows(binary: string): AsyncGenerator<string[]> {
  yield ["lists (ms)", ...COUNTS.map((count) => `${count} files`)];
  const columns: number[][] = [];
  for (const count of COUNTS) columns.push(await timesFor(binary, count));
  for (const [row, name] of Object.keys(EVENTS).entries()) {
    yield [name, ...columns.map((times) => times[row].toFixed(0))];
  }
}
