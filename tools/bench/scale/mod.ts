// Each thing at a usual size and at ten times that. Work on all of them may grow tenfold, and a key
// should not grow at all, unless it acts on each.
import { type Cost, missed } from "../timing.ts";
import { buffers } from "./buffers.ts";
import { cursors } from "./cursors.ts";
import { decorations } from "./decorations.ts";
import { diagnostics } from "./diagnostics.ts";
import { comparison, hunks } from "./diffs.ts";
import { folds } from "./folds.ts";
import { lists } from "./lists.ts";
import { scrollback } from "./scrollback.ts";
import { results } from "./search.ts";
import type { Result, Trial } from "./trial.ts";
import { undoStates } from "./undo.ts";

interface Thing {
  readonly what: string;
  /** Each is set against ten times itself. */
  readonly sizes: number[];
  trial(size: number): Trial;
}

export const THINGS: Record<string, Thing> = {
  decorations: { what: "decorations", sizes: [2000], trial: decorations },
  folds: { what: "folds in 100,000 lines", sizes: [2000], trial: folds },
  cursors: { what: "cursors", sizes: [1000], trial: cursors },
  diagnostics: { what: "diagnostics", sizes: [100], trial: diagnostics },
  undo: { what: "undo states", sizes: [1000], trial: undoStates },
  results: { what: "results in 20,000 files", sizes: [2000, 20_000], trial: results },
  lists: { what: "files in a list", sizes: [100], trial: lists },
  hunks: { what: "hunks", sizes: [100], trial: hunks },
  diffs: { what: "lines in two files", sizes: [10_000], trial: comparison },
  scrollback: { what: "lines of scrollback", sizes: [10_000], trial: scrollback },
  buffers: { what: "buffers", sizes: [100, 300], trial: buffers },
};

const figure = (value: number) => value.toFixed(value < 2 ? 2 : value < 20 ? 1 : 0);

const cell = ({ time, cpu }: Cost) => figure(time) + (cpu ? ` (${figure(cpu)})` : "");

function timeCell([, cost, target]: Result): string {
  if (!target) return cell(cost);
  const basis = target.basis ? ` = ${target.basis}` : "";
  return `${cell(cost)}, target ${figure(target.time)}${basis}${missed(cost.time, target.time)}`;
}

function growth([, usual]: Result, [, large]: Result): string {
  return cell({ time: large.time / usual.time, cpu: usual.cpu && large.cpu! / usual.cpu });
}

export async function* scaleRows(names: string[]): AsyncGenerator<string[]> {
  yield ["thing", "action", "usual size", "ms (CPU)", "ten times", "ms (CPU)", "growth (CPU)"];
  for (const { what, sizes, trial } of names.map((name) => THINGS[name])) {
    const tried: Record<number, Result[]> = {};
    const at = async (size: number) => tried[size] ??= await Array.fromAsync(trial(size));
    for (const size of sizes) {
      const usual = await at(size), large = await at(10 * size);
      const [few, many] = [size, 10 * size].map((count) => count.toLocaleString("en"));
      yield* usual.map((result, row) => {
        const other = large[row];
        return [
          what,
          result[0],
          few,
          timeCell(result),
          many,
          timeCell(other),
          growth(result, other),
        ];
      });
    }
  }
}
