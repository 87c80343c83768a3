// The long form of the test with random keys. It prints the fewest steps to each kind of fault.
// deno run -A tests/support/random-keys/long-run.ts [COUNT] [FIRST SEED]
import { describe, kindOf, playSeed, shrink } from "./play.ts";

const STEPS = 100;
const count = Number(Deno.args[0] ?? 500), first = Number(Deno.args[1] ?? 1);
const seen = new Set<string | undefined>();
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  const run = await playSeed(seed, STEPS);
  if (!run.fault) continue;
  failures++;
  console.error(
    `\nseed ${seed}: ${seen.has(kindOf(run)) ? run.fault : describe(await shrink(run))}`,
  );
  seen.add(kindOf(run));
}
console.log(`${count} runs of ${STEPS} steps: ${failures} failed`);
Deno.exit(failures === 0 ? 0 : 1);
