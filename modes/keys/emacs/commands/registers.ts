import {
  charOfKey,
  compare,
  displayWidth,
  type Editor,
  Failure,
  keysToText,
  pos,
  type Position,
  type Task,
  Text,
  textToKeys,
} from "../../../../core/mod.ts";
import { wholes } from "../../../editing/ex/mod.ts";
import { quit, readKey } from "../ask.ts";
import { describeKeys } from "../notation.ts";
import { lastMacro, play } from "../playing.ts";
import defer * as shape from "../rectangle.ts";
import { type Content, type Place, Registers } from "../registers.ts";
import { skipForward } from "../scan.ts";
import type { CommandTable, EmacsCommand, Session } from "../session.ts";

const LONGEST_SHOWN = 200;
const LONGEST_MACRO = 5e6;

function describe(content: Content): string {
  if (typeof content === "number") return `the number ${content}`;
  if ("mark" in content) return `line ${content.mark.position!.line + 1} of ${content.buffer.name}`;
  const { text, kind, isMacro } = content, start = text.lineSlice(0, 0, LONGEST_SHOWN);
  if (isMacro) return `the macro ${describeKeys(textToKeys(start))}`;
  const isCut = text.hasLine(1) || start.length === LONGEST_SHOWN;
  return `the ${kind === "block" ? "rectangle" : "text"} "${start}"${isCut ? " and more" : ""}`;
}

/** A place in a narrowed part is kept in the whole, which outlasts the part. */
function placeOfPoint({ e, document, point }: Session): Place {
  const whole = wholes.get(e.buffer);
  if (!whole) return { buffer: e.buffer, mark: document.marker(point) };
  return { buffer: whole, mark: whole.mark(e.commands.run("narrow.in-whole", point) as Position) };
}

function visit(s: Session, { buffer, mark }: Place): void {
  const { e } = s, isOpen = e.buffers.list().includes(buffer);
  if (!isOpen && !buffer.path) throw new Failure(`${buffer.name} has been closed`);
  if (buffer !== e.buffer) e.window.show(isOpen ? buffer : e.buffers.open(buffer.path!));
  const at = mark.position ?? pos(0);
  if (!s.active && compare(at, s.point) !== 0) s.pushMark();
  s.point = at;
}

function insert(s: Session, content: Exclude<Content, Place>): void {
  if (typeof content === "object" && content.kind === "block") {
    shape.insertRectangle(s, content.text.toString().split("\n"));
  } else {
    s.pushMark();
    s.insert(typeof content === "number" ? `${content}` : content.text);
  }
  if (s.argument) [s.point, s.mark] = [s.requiredMark, s.point];
}

/** The region's text. After C-u it is deleted. */
function takeRegion(s: Session): Text {
  const { from, to } = s.region, text = s.document.slice(from, to);
  if (s.argument) s.replace(from, to, "");
  s.active = false;
  return text;
}

function takeRectangle(s: Session): Content {
  const rectangle = new shape.Rectangle(s), rows = rectangle.rows();
  if (s.argument) rectangle.delete();
  s.active = false;
  return { text: Text.of(rows.join("\n")), kind: "block", width: displayWidth(rows[0], 1) };
}

/** Moves over the number after point, and gives it; 0 if there is none. */
function takeNumber(s: Session): number {
  const { line, col } = skipForward(s.document, s.point, /\s/);
  const [digits] = /^-?\d+/.exec(s.e.buffer.text.lineSlice(line, col, col + 20)) ?? [];
  if (digits) s.point = pos(line, col + digits.length);
  return Number(digits ?? 0);
}

export function registerCommands(e: Editor): CommandTable {
  const registers = new Registers(e);

  const naming = (label: string, run: (s: Session, name: string) => Task | void) =>
    function* (s: Session): Task {
      const key = yield* readKey(e, `${label}: `), name = charOfKey(key);
      if (name === undefined || key === "<C-g>" || key === "<Esc>") quit();
      yield* run(s, name) ?? [];
    };
  const filling = (label: string, take: (s: Session) => Content) =>
    naming(label, (s, name) => registers.set(name, take(s)));

  function contentOf(name: string): Content {
    const content = registers.get(name);
    if (content === undefined) throw new Failure(`Register ${name} is empty`);
    return content;
  }

  function refuse(name: string): never {
    throw new Failure(`Register ${name} holds ${describe(contentOf(name))}`);
  }

  function extend(s: Session, name: string, atEnd: boolean): void {
    const old = registers.get(name) ?? { text: Text.empty, kind: "char" };
    if (typeof old === "number" || "mark" in old || old.kind === "block") refuse(name);
    const added = takeRegion(s);
    const text = atEnd ? old.text.concat(added) : added.concat(old.text);
    registers.set(name, { text, kind: "char" });
  }

  const extending = (end: "start" | "end"): EmacsCommand => ({
    doc: `Add the region to the ${end} of a register's text; after C-u, delete it too.`,
    run: naming("Add to register", (s, name) => extend(s, name, end === "end")),
  });

  return {
    "copy-to-register": {
      doc: "Copy the region to a register; after C-u, delete it too.",
      keys: ["<C-x>rs", "<C-x>rx"],
      run: filling(
        "Copy to register",
        (s) => s.isRectangle ? takeRectangle(s) : { text: takeRegion(s), kind: "char" },
      ),
    },
    "copy-rectangle-to-register": {
      doc: "Copy the rectangle to a register; after C-u, delete it too.",
      keys: ["<C-x>rr"],
      run: filling("Copy rectangle to register", takeRectangle),
    },
    "append-to-register": extending("end"),
    "prepend-to-register": extending("start"),
    "insert-register": {
      doc: "Insert a register's text, rectangle or number; after C-u, leave point before it.",
      keys: ["<C-x>ri", "<C-x>rg"],
      run: naming("Insert register", (s, name) => {
        const content = contentOf(name);
        insert(s, typeof content === "object" && "mark" in content ? refuse(name) : content);
      }),
    },
    "point-to-register": {
      doc: "Keep point's place in a register.",
      keys: ["<C-x>r<Space>", "<C-x>r<C-Space>"],
      run: filling("Point to register", placeOfPoint),
    },
    "jump-to-register": {
      doc: "Go to the place in a register, or run the macro in it.",
      keys: ["<C-x>rj"],
      run: naming("Jump to register", (s, name) => {
        const content = contentOf(name);
        if (typeof content === "number") refuse(name);
        if ("mark" in content) return visit(s, content);
        if (!content.isMacro || content.text.size > LONGEST_MACRO) refuse(name);
        return play(s, textToKeys(content.text.toString()), s.count);
      }),
    },
    "number-to-register": {
      doc: "Put the argument in a register, or else the number after point.",
      keys: ["<C-x>rn"],
      run: filling("Number to register", (s) => s.argument?.count ?? takeNumber(s)),
    },
    "increment-register": {
      doc: "Add the argument to a register's number, or the region to its text.",
      keys: ["<C-x>r+"],
      run: naming("Increment register", (s, name) => {
        const old = registers.get(name);
        if (typeof old === "number") registers.set(name, old + s.count);
        else extend(s, name, true);
      }),
    },
    "kmacro-to-register": {
      doc: "Put the last keyboard macro in a register, for C-x r j.",
      keys: ["<C-x><C-k>x"],
      run: filling(
        "Macro to register",
        (s) => ({ text: Text.of(keysToText(lastMacro(s))), kind: "char", isMacro: true }),
      ),
    },
    "view-register": {
      doc: "Say what a register holds.",
      run: naming("View register", (_, name) => {
        e.message(`Register ${name} holds ${describe(contentOf(name))}`);
      }),
    },
    "list-registers": {
      doc: "Say what each register holds.",
      run() {
        const rows = registers.names().map((name) => `${name}  ${describe(contentOf(name))}`);
        e.message(rows.join("\n") || "All registers are empty", "output");
      },
    },
  };
}
