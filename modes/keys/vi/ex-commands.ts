// The ex commands that belong to vi.
import { type Editor, Failure, pos, type Position, textToKeys } from "../../../core/mod.ts";
import { lineEnd, lineLeft, oneRow } from "../../text/mod.ts";
import type { ExCall, ExSpec } from "../../editing/ex/mod.ts";
import type { Place } from "../../editing/marks/mod.ts";
import { undoExCommands } from "./commands/undo.ts";
import type { Context } from "./context.ts";
import { abbreviationCommands } from "./insert/abbreviation-commands.ts";
import type { Abbreviations } from "./insert/abbreviations.ts";
import { isTyping } from "./insert/inserter.ts";

const KINDS = { char: "c", line: "l", block: "b" };

function normal(
  { e, grammar, inserter }: Context,
  { argument, bang, addresses, range }: ExCall,
): void {
  if (argument === "") throw new Failure(":normal needs keys to run");
  const keys = textToKeys(argument), { mode } = e, resume = grammar.putAside();
  const said = e.messages.at(-1), { alone } = grammar;
  grammar.alone = true;
  try {
    for (let line = range.start; line < (addresses > 0 ? range.end : range.start + 1); line++) {
      if (e.mode !== "visual") e.mode = "normal";
      if (addresses > 0) e.cursor = pos(lineLeft(e.window, line));
      e.keys.run(keys, { remap: !bang });
      if (isTyping(e.mode)) inserter.end();
    }
  } finally {
    grammar.alone = alone;
    resume();
    if (e.mode === "normal" && mode !== "visual") e.mode = mode;
  }
  // An error, unlike a motion that merely fails, also ends a :global or a macro around this.
  if (e.messages.at(-1) !== said && e.messages.at(-1)?.kind === "error") throw new Failure();
}

function listRegisters({ e }: Context, wanted: string): string[] {
  const names = e.registers.names().filter((name) =>
    name !== "_" && (!wanted || wanted.includes(name))
  );
  return names.flatMap((name) => {
    const content = e.registers.get(name), room = Math.max(10, e.screen.width - 11);
    if (!content || content.text.isEmpty) return [];
    const start = content.text.read(
      pos(0),
      pos(content.text.lineLength(0) > room ? 0 : room, room),
    );
    return `  ${KINDS[content.kind]}  "${name}   ${oneRow(start).slice(0, room)}`;
  });
}

function describePlace({ e }: Context, { buffer, position }: Place): string {
  if (buffer !== e.buffer) return describe(e, position, buffer.name);
  const { text } = buffer, { line } = position;
  return describe(e, position, text.hasLine(line) ? text.lineSlice(line, 0, 200).trim() : "");
}

/** A row for each place, after how far it is from the current one, in a column of `width`. */
function listTrail(
  context: Context,
  { places, index }: { places: readonly Place[]; index: number },
  width: number,
): string[] {
  const rows = places.map((place, i) =>
    (i === index ? ">" : " ") + String(Math.abs(i - index)).padStart(width) +
    describePlace(context, place)
  );
  return index === places.length ? [...rows, ">"] : rows;
}

function describe(e: Editor, { line, col }: Position, text: string): string {
  const room = Math.max(10, e.screen.width - 18);
  return `${String(line + 1).padStart(6)} ${String(col).padStart(4)} ${text.slice(0, room)}`;
}

function deleteMarks({ e }: Context, { argument, bang }: ExCall): void {
  const list = (bang ? "a-z" : argument).replace(/\s/g, "");
  if (list === "") throw new Failure(":delmarks needs the marks to delete");
  const ranges = [...list.matchAll(/(.)(?:-(.))?/g)];
  for (const name of [...e.marks.names(), ...e.marks.inFiles().map(({ name }) => name)]) {
    if (ranges.some(([, first, last = first]) => name >= first && name <= last)) {
      e.marks.set(name, undefined);
    }
  }
}

export function exCommands(context: Context, abbreviations: Abbreviations): Record<string, ExSpec> {
  const { e } = context;
  const show = (heading: string, rows: string[]) =>
    e.message([heading, ...rows].map(oneRow).join("\n"), "output");
  const registers: ExSpec = {
    doc: "List the registers, or those named.",
    argument: "text",
    run: ({ argument }) => show("Type Name Content", listRegisters(context, argument)),
  };
  const starting = (mode: string): ExSpec => ({
    doc: `Enter ${mode} mode; with !, at the end of the line.`,
    bang: true,
    run({ bang }) {
      e.mode = mode;
      if (bang) e.cursor = lineEnd(e.buffer.text, e.cursor.line);
    },
  });
  return {
    "norm[al]": {
      doc: "Run keys in normal mode, once for each line of a range. With !, no map applies.",
      range: "current",
      bang: true,
      argument: "rest",
      run: (call) => normal(context, call),
    },
    ...undoExCommands(context),
    "go[to]": {
      doc: "Go to the byte of the text that the count gives.",
      count: true,
      *run({ count = 1 }) {
        context.grammar.prefixes.pending = { count, counted: true, register: undefined };
        yield* e.commands.call("vi.byte");
      },
    },
    "reg[isters]": registers,
    "di[splay]": registers,
    "marks": {
      doc: "List the marks, or those named.",
      argument: "text",
      run({ argument }) {
        const names = e.marks.names().filter((name) => !argument || argument.includes(name));
        const rows = names.map((name) => ` ${name} ${describePlace(context, e.marks.get(name)!)}`);
        const elsewhere = e.marks.inFiles().filter(({ name }) =>
          !argument || argument.includes(name)
        )
          .map(({ name, path, position }) =>
            ` ${name} ${describe(e, position, e.files.shorten(path))}`
          );
        show("mark line  col file/text", [...rows, ...elsewhere]);
      },
    },
    "delm[arks]": {
      doc: "Delete marks, such as a b x-z; with !, all from a to z.",
      bang: true,
      argument: "text",
      run: (call) => deleteMarks(context, call),
    },
    "ju[mps]": {
      doc: "List the jump list, with the count that Ctrl-O or Ctrl-I needs for each place.",
      run: () => show("jump  line  col file/text", listTrail(context, e.marks.jumps(), 3)),
    },
    "changes": {
      doc: "List this buffer's change list, with the count that g; or g, needs for each place.",
      run: () => show("change line  col text", listTrail(context, e.marks.changes(), 4)),
    },
    "star[tinsert]": starting("insert"),
    "startr[eplace]": starting("replace"),
    "stopi[nsert]": {
      doc: "Leave insert mode.",
      run: () => void (isTyping(e.mode) && context.inserter.end()),
    },
    ...abbreviationCommands(abbreviations),
  };
}
