// The long form of the kill test. Unlike the short one, it also holds the journal to its 100 ms.
// deno run -A tools/kill-loop.ts [COUNT]
import { killOnce } from "../tests/support/kill.ts";

const count = Number(Deno.args[0] ?? 1000);
let inSaves = 0, failures = 0;
for (let seed = 1; seed <= count; seed++) {
  try {
    if (await killOnce(seed, { timed: true })) inSaves++;
  } catch (error) {
    failures++;
    console.error(`Run ${seed}: ${(error as Error).message}`);
  }
}
console.log(`${count} kills, ${inSaves} of them inside a save: ${failures} failed`);
Deno.exit(failures === 0 ? 0 : 1);
