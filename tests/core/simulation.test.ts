import { simulateFeatures } from "../support/simulation/features.ts";
import { simulate } from "../support/simulation/simulate.ts";

Deno.test("whatever happens to files, disks and the process, what was typed can be had", () => {
  for (let seed = 1; seed <= 12; seed++) simulate(seed, 20);
});

Deno.test("no mix of windows, pages, narrowing, lists and cursors drops a change", () => {
  for (let seed = 1; seed <= 40; seed++) simulateFeatures(seed, 40);
});
