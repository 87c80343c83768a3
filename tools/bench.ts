// Measures dist/e on a real terminal, and prints the tables of docs/performance.md. Linux only.
// deno task bench [a part | some of a part's rows, by name]... [--runs N]
import { parseArgs } from "@std/cli/parse-args";
import { eventRows, EVENTS } from "./bench/events.ts";
import { memoryRows } from "./bench/memory.ts";
import { neighbourRows } from "./bench/neighbours.ts";
import { scaleRows, THINGS } from "./bench/scale/mod.ts";
import { BINARY, warmUp } from "./bench/session.ts";

interface Part {
  /** The names by which some of its rows can be asked for. */
  readonly names: string[];
  /** The heading first. */
  rows(names: string[], runs: number): AsyncIterable<string[]>;
}

const PARTS: Record<string, Part> = {
  events: { names: Object.keys(EVENTS), rows: eventRows },
  neighbours: { names: [], rows: neighbourRows },
  memory: { names: [], rows: memoryRows },
  scale: { names: Object.keys(THINGS), rows: scaleRows },
};

async function printTable(rows: AsyncIterable<string[]>): Promise<void> {
  let isFirst = true;
  for await (const cells of rows) {
    console.log(`| ${cells.join(" | ")} |`);
    if (isFirst) console.log(`|${" --- |".repeat(cells.length)}`);
    isFirst = false;
  }
  console.log();
}

const args = parseArgs(Deno.args, { default: { runs: 3 } }) as { _: string[]; runs: number };
const chosen = args._.length > 0 ? args._ : Object.keys(PARTS);
const known = Object.entries(PARTS).flatMap(([part, { names }]) => [part, ...names]);
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`Unknown benchmark ${unknown}. There are: ${known.join(", ")}`);
  Deno.exit(2);
}

await warmUp([BINARY]);
for (const [part, { names, rows }] of Object.entries(PARTS)) {
  const isWhole = chosen.includes(part);
  const wanted = names.filter((name) => isWhole || chosen.includes(name));
  if (isWhole || wanted.length > 0) await printTable(rows(wanted, args.runs));
}
