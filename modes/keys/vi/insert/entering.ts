// The commands that enter insert mode, and pasting outside it.
import { displayWidth, pos, type Position, type Task, type Text } from "../../../../core/mod.ts";
import {
  after,
  commentLeaders,
  foldEdge,
  indentOf,
  LEADER_REACH,
  leaderBeside,
  lineEnd,
  sameByte,
} from "../../../text/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { place } from "../cursor.ts";
import { byColumns, isVirtual } from "../virtual.ts";
import { indentNewLine } from "./typing.ts";

function openLine({ e, grammar, inserter }: Context, count: number, below: boolean): void {
  const { buffer } = e, cursor = foldEdge(e.window, e.cursor, below ? 1 : -1);
  const line = cursor.line + Number(below);
  const indented = e.options.get("autoindent") && !e.options.get("paste");
  const width = displayWidth(indentOf(buffer.text, cursor.line), e.options.get("tabstop"));
  const head = buffer.text.lineSlice(cursor.line, 0, LEADER_REACH);
  const leader = leaderBeside(head, commentLeaders(e, "o"), below);
  e.cursor = sameByte(buffer.text, e.cursor, cursor.line);
  buffer.replaceLines(line, line, [leader]);
  e.cursor = pos(line, leader.length);
  if (indented && !leader) indentNewLine(e, line, width);
  grammar.lineUndo.forget();
  inserter.begin({ count, opened: true, indented: indented || leader !== "" });
}

/** As in Vim, the text goes after the cursor unless that is in the first column. */
function* paste({ e, grammar, inserter }: Context): Task {
  const { text = "" } = e.keys.last;
  if (grammar.visual.selected) yield* e.commands.call("vi.change", { keys: ["c"] });
  else yield* e.commands.call(e.cursor.col === 0 ? "vi.insert" : "vi.append");
  try {
    inserter.type({ text });
  } finally {
    inserter.end();
  }
}

export function enteringCommands(context: Context): CommandTable {
  const { e, grammar, inserter } = context;
  const at = (
    keys: string | string[],
    where: string,
    find: (text: Text, cursor: Position) => Position,
    steps?: number,
  ) => ({
    doc: `Insert ${where}.`,
    keys,
    repeat: true,
    run({ count }: Prefix) {
      const { buffer: { text, options }, cursor, goal } = e.window;
      if (steps === undefined || !isVirtual(e)) e.cursor = find(text, cursor);
      else {
        const target = byColumns(text, cursor, goal, steps, options.get("tabstop"));
        place(e, target.position, target.goal);
      }
      inserter.begin({ count });
    },
  });
  const opening = (keys: string, where: "above" | "below") => ({
    doc: `Insert on a new line ${where}.`,
    keys,
    repeat: true,
    run: ({ count }: Prefix) => openLine(context, count, where === "below"),
  });
  return {
    "insert": at(["i", "<Insert>"], "before the cursor", (_, cursor) => cursor, 0),
    "append": at("a", "after the cursor", after, 1),
    "insert-at-indent": at("I", "before the line's first non-blank", (text, { line }) => {
      return pos(line, indentOf(text, line).length);
    }),
    "insert-at-start": at("gI", "at the start of the line", (_, { line }) => pos(line)),
    "append-at-end": at("A", "at the end of the line", (text, { line }) => lineEnd(text, line)),
    "insert-again": at("gi", "where the last insertion ended", (_, cursor) => {
      return grammar.repeater.current?.replaying ? cursor : e.marks.get("^")?.position ?? cursor;
    }),
    "open-below": opening("o", "below"),
    "open-above": opening("O", "above"),
    "replace": {
      doc: "Type over the text.",
      keys: "R",
      repeat: true,
      run: ({ count }) => inserter.begin({ count, mode: "replace" }),
    },
    "virtual-replace": {
      doc: "Type over the text by screen cells, so that what follows stays where it is.",
      keys: "gR",
      repeat: true,
      run: ({ count }) => inserter.begin({ count, mode: "replace", byCells: true }),
    },
    "select-to-insertion": {
      doc: "Extend the selection to where the last insertion ended.",
      keys: "gi",
      modes: "visual",
      run() {
        e.cursor = e.marks.get("^")?.position ?? e.cursor;
      },
    },
    "paste": {
      doc: "Insert pasted text as it is, in place of any selection.",
      keys: "<Paste>",
      modes: ["normal", "visual"],
      run: () => paste(context),
    },
  };
}
