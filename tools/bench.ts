// Measures dist/e on a real terminal, and prints the tables of docs/performance.md. Linux only.
// deno task bench [events | neighbours | memory | lsp | cursors | project | lists | buffers | diffs | terminal | an event's name]... [--runs N]
import { parseArgs } from "@std/cli/parse-args";
import { bufferRows } from "./bench/buffers.ts";
import { cursorRows } from "./bench/cursors.ts";
import { source } from "./bench/data.ts";
import { diffRows } from "./bench/diffs.ts";
import { eventRows, EVENTS } from "./bench/events.ts";
import { listRows } from "./bench/lists.ts";
import { serverRows } from "./bench/lsp.ts";
import { memoryRows } from "./bench/memory.ts";
import { neighbourRows } from "./bench/neighbours.ts";
import { searchRows } from "./bench/search.ts";
import { Session } from "./bench/session.ts";
import { terminalRows } from "./bench/terminal.ts";
import { ROOT } from "./project.ts";

const args = parseArgs(Deno.args, { default: { runs: 3 } }) as { _: string[]; runs: number };
const PARTS = [
    "events",
    "neighbours",
    "memory",
    "lsp",
    "cursors",
    "project",
    "lists",
    "buffers",
    "diffs",
    "terminal",
  ],
  names = [...PARTS, ...Object.keys(EVENTS)];
const chosen = args._.length > 0 ? args._ : PARTS, binary = `${ROOT}/dist/e`;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) {
  console.error(`Unknown benchmark ${unknown}. There are: ${names.join(", ")}`);
  Deno.exit(2);
}

async function printTable(rows: AsyncIterable<string[]>): Promise<void> {
  let isFirst = true;
  for await (const cells of rows) {
    console.log(`| ${cells.join(" | ")} |`);
    if (isFirst) console.log(`|${" --- |".repeat(cells.length)}`);
    isFirst = false;
  }
  console.log();
}

// The first launches unpack the binary and fill its caches.
for (let launch = 0; launch < 2; launch++) {
  await using session = new Session([binary], source());
  session.settle(500);
  session.type(":q<CR>");
  session.exits();
}
const isChosenEvent = (name: string) => chosen.includes("events") || chosen.includes(name);
if (Object.keys(EVENTS).some(isChosenEvent)) {
  await printTable(eventRows(binary, isChosenEvent, args.runs));
}
if (chosen.includes("neighbours")) await printTable(neighbourRows(binary));
if (chosen.includes("cursors")) await printTable(cursorRows(binary));
if (chosen.includes("memory")) await printTable(memoryRows(binary));
if (chosen.includes("lsp")) await printTable(serverRows(binary, args.runs));
if (chosen.includes("project")) await printTable(searchRows(binary, args.runs));
if (chosen.includes("lists")) await printTable(listRows(binary));
if (chosen.includes("buffers")) await printTable(bufferRows(binary));
if (chosen.includes("diffs")) await printTable(diffRows(binary));
if (chosen.includes("terminal")) await printTable(terminalRows(binary));
