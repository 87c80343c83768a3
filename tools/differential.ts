// Compares e with the installed Vim on freshly drawn texts and keys.
import { parseArgs } from "@std/cli/parse-args";
import { play, Player } from "../tests/modes/keys/vi/play.ts";
import { faultOfVim } from "./differential/faults.ts";
import { groups } from "./differential/keys.ts";
import { Random } from "./differential/random.ts";
import { caseOf, type Draft, shrink } from "./differential/shrink.ts";
import { drawText } from "./differential/texts.ts";
import { playOnVim } from "./differential/vim.ts";

const USAGE = `deno run -A tools/differential.ts [options]
  --cases N      how many to draw (1000)
  --seed N       what to draw them from (the time)
  --groups A,B   only these groups
  --show N       how many mismatches to shrink and print (10)
  --keep FILE    append those, with Vim's result, to a file of cases`;
const BATCH = 500;

const flags = parseArgs(Deno.args, { string: ["groups", "keep"] });
const { cases: total = 1000, seed = Date.now() % 1e9, show = 10, keep } = flags;
const random = new Random(seed), drawers = groups(random), player = new Player();
const names: string[] = flags.groups?.split(",") ?? Object.keys(drawers);
if (flags.help || names.some((name) => !Object.hasOwn(drawers, name))) {
  console.log(`${USAGE}\ngroups: ${Object.keys(drawers).join(" ")}`);
  Deno.exit(flags.help ? 0 : 2);
}

function report(group: string, draft: Draft): void {
  const small = caseOf(shrink(draft, player)), [want] = playOnVim([small]);
  console.log(`${group}: ${small.keys}`);
  for (const [label, text] of [["text", small.text], ["vim ", want], ["e   ", play(small)]]) {
    console.log(`  ${label} ${JSON.stringify(text)}`);
  }
  if (keep) {
    Deno.writeTextFileSync(keep, `${JSON.stringify({ group, ...small, want })}\n`, {
      append: true,
    });
  }
}

const missed = new Map<string, number>();
let mismatches = 0, faults = 0, compared = 0;
for (let done = 0; done < total; done += BATCH) {
  const drafts = Array.from({ length: Math.min(BATCH, total - done) }, (_, index) => {
    const group = names[(done + index) % names.length];
    return { group, text: drawText(random), commands: drawers[group]() };
  });
  const wanted = playOnVim(drafts.map(caseOf));
  for (const [index, draft] of drafts.entries()) {
    if (wanted[index] === undefined) continue;
    compared++;
    const given = caseOf(draft), result = player.play(given, wanted[index]);
    // A Vim that gives no result the second time does not clear e.
    if (result === wanted[index] || result === playOnVim([given])[0]) continue;
    const fault = faultOfVim(given, wanted[index]), kind = fault ?? draft.group;
    missed.set(kind, (missed.get(kind) ?? 0) + 1);
    if (fault) faults++;
    else if (mismatches++ < show) report(draft.group, draft);
  }
}
const matches = compared - mismatches - faults;
const share = (of: number) => `${matches} of ${of} match Vim (${(100 * matches / of).toFixed(2)}%)`;
console.log([...missed].map(([group, count]) => `${group} ${count}`).join(", "));
console.log(`${share(compared)}, seed ${seed}`);
if (faults > 0) console.log(`Without Vim's own faults, ${share(compared - faults)}`);
