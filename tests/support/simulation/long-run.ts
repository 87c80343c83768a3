// The long form of the simulation of faults.
// deno run -A tests/support/simulation/long-run.ts [COUNT] [FIRST SEED]
import { simulate } from "./simulate.ts";

const STEPS = 20;
const count = Number(Deno.args[0] ?? 500), first = Number(Deno.args[1] ?? 1);
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  try {
    simulate(seed, STEPS);
  } catch (error) {
    failures++;
    console.error((error as Error).message);
  }
  // Lets what the run left in the background end.
  await new Promise((done) => setTimeout(done));
}
console.log(`${count} runs of ${STEPS} steps: ${failures} failed`);
Deno.exit(failures === 0 ? 0 : 1);
