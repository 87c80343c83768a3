// The long form of the simulations of faults and of features.
// deno run -A tests/support/simulation/long-run.ts [COUNT] [FIRST SEED]
import { simulateFeatures } from "./features.ts";
import { simulate } from "./simulate.ts";

const count = Number(Deno.args[0] ?? 500), first = Number(Deno.args[1] ?? 1);
let failures = 0;
for (let seed = first; seed < first + count; seed++) {
  try {
    simulate(seed, 20);
    simulateFeatures(seed, 40);
  } catch (error) {
    failures++;
    console.error((error as Error).message);
  }
  // Lets what the run left in the background end.
  await new Promise((done) => setTimeout(done));
}
console.log(`${count} seeds: ${failures} failed`);
Deno.exit(failures === 0 ? 0 : 1);
