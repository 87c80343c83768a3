// Kills the real binary while it is being typed into and saving, and checks what is left.
import { assert } from "@std/assert";
import { Home, sleep } from "./terminal.ts";

/** Large enough that a good share of the kills land inside a save. */
const BODY = "an original line, which must survive\n".repeat(100_000);
/** The journal is written within 100 ms of a change. */
const PROMISED = 100;

/** Returns whether the kill left a draft behind, and so came during a save. */
export async function killOnce(seed: number, { timed = false } = {}): Promise<boolean> {
  const below = (limit: number) => (seed = (seed * 48271 + 11) % 2147483647) % limit;
  await using home = new Home({ "file.txt": `\n${BODY}` });
  const editor = home.start(["file.txt"]);
  await editor.shows("file.txt");
  editor.type("i");
  await editor.shows("INSERT");
  const seen: { at: number; length: number }[] = [];
  let typed = "";
  for (let keys = 1 + below(12); keys > 0; keys--) {
    const key = "abcdefgh"[below(8)];
    typed += key;
    editor.type(below(4) === 0 || keys === 1 && below(2) === 0 ? `${key}<C-s>` : key);
    await sleep(below(keys === 1 ? 25 : 60));
    seen.push({ at: performance.now(), length: editor.rows[0].length });
  }
  if (below(3) === 0) await sleep(below(200));
  const killed = performance.now();
  editor.kill("SIGKILL");
  await editor.exits();

  const firstLine = (text: string) => {
    const line = text.slice(0, text.indexOf("\n"));
    assert(typed.startsWith(line) && text.slice(line.length + 1) === BODY, `seed ${seed}: damaged`);
    return line;
  };
  const inSave = [...Deno.readDirSync(home.path)].some(({ name }) => name.endsWith(".e-draft"));
  const saved = firstLine(home.read("file.txt"));
  await home.run(["--batch", "-r", "file.txt", "-c", "buffer 1", "-c", "w! recovered.txt"]);
  const hasJournal = [...Deno.readDirSync(home.path)].some(({ name }) => name === "recovered.txt");
  const kept = hasJournal ? firstLine(home.read("recovered.txt")) : saved;
  const due = timed ? seen.findLast(({ at }) => at < killed - PROMISED)?.length ?? 0 : 0;
  assert(kept.length >= Math.max(due, saved.length), `seed ${seed}: kept "${kept}" of "${typed}"`);
  return inSave;
}
