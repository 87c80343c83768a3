import { assert } from "@std/assert";
import { describe, playSeed, shrink } from "../support/random-keys/play.ts";

Deno.test("with random keys nothing throws, the screen is right and undo goes back", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const run = await playSeed(seed, 80);
    assert(!run.fault, run.fault && `Seed ${seed}: ${describe(await shrink(run))}`);
  }
});
