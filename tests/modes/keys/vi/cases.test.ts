// Key sequences with the results that Vim gives: recorded ones, and shrunk former mismatches.
import { assertEquals } from "@std/assert";
import { Player, readCases } from "./play.ts";

const cases = [...readCases("recorded.jsonl"), ...readCases("shrunk.jsonl")];

for (const [name, group] of Map.groupBy(cases, (each) => each.group)) {
  Deno.test(`the ${name} cases end as they do in Vim`, () => {
    const player = new Player();
    const played = group.map((each) => ({ ...each, got: player.play(each, each.want) }));
    assertEquals(played.filter(({ got, want }) => got !== want), []);
  });
}
