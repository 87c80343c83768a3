// The commands that go through a list, and show it.
import type { Editor } from "../../../core/mod.ts";
import { plural } from "../../text/mod.ts";
import type { ListCommand } from "./filling.ts";
import type { PlaceList } from "./list.ts";
import type { ListStack } from "./stack.ts";

function going(where: string, target: (list: PlaceList, count?: number) => number): ListCommand[2] {
  return {
    doc: `Go to ${where}.`,
    bang: true,
    count: true,
    run: (stack, { count, bang }) => stack.visit(target(stack.list, count), bang),
  };
}

/** The entry with a number, if one is given. */
const numbered = (otherwise: (list: PlaceList) => number) => (list: PlaceList, count?: number) =>
  count ? Math.max(0, Math.min(count, list.entries.length) - 1) : otherwise(list);

function describe({ lists }: ListStack, list: PlaceList): string {
  const size = plural(list.places().length, "place");
  return `list ${lists.indexOf(list) + 1} of ${lists.length}, ${size}: ${list.title}`;
}

export function movingCommands(e: Editor): ListCommand[] {
  const previous = going("the previous place in the list", (list, n = 1) => list.step(-n));
  const first = going("the first place in the list", numbered((list) => list.places()[0]));
  const near = (way: string, sign: number, byLines: boolean) =>
    going(`the nearest place ${way} the cursor`, (list, n = 1) => list.near(sign * n, byLines));
  const atEach = (where: string, indexes: (list: PlaceList) => number[]): ListCommand[2] => ({
    doc: `Run a command ${where}.`,
    bang: true,
    argument: "rest",
    *run(stack, { argument, bang }) {
      for (const index of indexes(stack.list)) {
        yield* stack.visit(index, bang);
        yield* e.ex.task(argument);
      }
    },
  });
  const travelling = (age: string, by: number): ListCommand[2] => ({
    doc: `Go back to the ${age} list. The last ten are kept.`,
    count: true,
    run(stack, { count = 1 }) {
      stack.travel(by * count);
      e.message(describe(stack, stack.list));
    },
  });

  return [
    ["cn[ext]", "lne[xt]", going("the next place in the list", (list, n = 1) => list.step(n))],
    ["cp[revious]", "lp[revious]", previous],
    ["cN[ext]", "lN[ext]", previous],
    ["cc", "ll", going("the entry with a number, or the current one", numbered((it) => it.index))],
    ["cfir[st]", "lfir[st]", first],
    ["cr[ewind]", "lr[ewind]", first],
    [
      "cla[st]",
      "lla[st]",
      going("the last place in the list", numbered((it) => it.places().pop()!)),
    ],
    [
      "cnf[ile]",
      "lnf[ile]",
      going("the next file", (list, n = 1) => list.step(n, list.fileEdges())),
    ],
    [
      "cpf[ile]",
      "lpf[ile]",
      going("the file before", (it, n = 1) => it.step(-n, it.fileEdges(-1))),
    ],
    ["cbel[ow]", "lbel[ow]", near("below", 1, true)],
    ["cabo[ve]", "lab[ove]", near("above", -1, true)],
    ["caf[ter]", "laf[ter]", near("after", 1, false)],
    ["cbe[fore]", "lbe[fore]", near("before", -1, false)],
    ["cdo", "ld[o]", atEach("at each place in the list", (list) => list.places())],
    ["cfd[o]", "lfd[o]", atEach("in each file of the list", (list) => list.fileEdges())],
    ["col[der]", "lol[der]", travelling("older", -1)],
    ["cnew[er]", "lnew[er]", travelling("newer", 1)],
    ["chi[story]", "lhi[story]", {
      doc: "Show the lists that are kept.",
      run(stack) {
        const rows = stack.lists.map((it) =>
          `${it === stack.list ? ">" : " "} ${describe(stack, it)}`
        );
        e.message(rows.join("\n") || "There is no list", "output");
      },
    }],
    ["cl[ist]", "lli[st]", {
      doc: "Show the places in the list; with !, all the output.",
      bang: true,
      run({ list }, { bang }) {
        const rows = list.rows(), indexes = bang ? [...rows.keys()] : list.places();
        const shown = indexes.map((i) => `${`${i + 1}`.padStart(3)} ${rows[i]}`);
        e.message(shown.join("\n") || "The list is empty", "output");
      },
    }],
    ["cope[n]", "lop[en]", {
      doc: "Show the list in a window, of the height that follows. There Enter goes to an entry, " +
        "and :w makes your edits of its lines in their files.",
      count: true,
      run: (stack, { count }) => stack.open(count),
    }],
    ["cw[indow]", "lw[indow]", {
      doc: "Show the list in a window if it has any places, and else close that.",
      count: true,
      run: (stack, { count }) => stack.list.places().length > 0 ? stack.open(count) : stack.close(),
    }],
    ["ccl[ose]", "lcl[ose]", { doc: "Close the list's window.", run: (stack) => stack.close() }],
  ];
}
