import { assert, assertEquals } from "@std/assert";
import { describe, playSeed, replay, shrink } from "../support/random-keys/play.ts";

Deno.test("with random keys nothing throws, the screen is right and undo goes back", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const run = await playSeed(seed, 80);
    assert(!run.fault, run.fault && `Seed ${seed}: ${describe(await shrink(run))}`);
  }
});

Deno.test("the status line names a starting server as soon as a buffer is given to it", async () => {
  const scene = { keymap: "vi", size: [80, 24] as [number, number], restricted: false, lag: 200 };
  assertEquals((await replay(scene, ["2<C-w>^", ["resize", 80, 24]])).fault, undefined);
});

Deno.test("a new window that takes over folds leaves the one that is already drawn as it is", async () => {
  const scene = { keymap: "emacs", size: [80, 24] as [number, number], restricted: false, lag: 0 };
  const steps = [
    "<M-x>:set fdm=syntax<CR>",
    "<M-x>:g/two/d<CR>",
    "<C-x><Left>",
    "<M-x>:bd!<CR>",
    "<C-x>3",
  ];
  assertEquals((await replay(scene, steps)).fault, undefined);
});
