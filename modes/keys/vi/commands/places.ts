// Marks and jumps, and keys that lead to ex, to tags and to other files.
import { dirname, displayWidth, type Editor, Failure, type Task } from "../../../../core/mod.ts";
import { charAt, columnAt, noteFoldEntry } from "../../../text/mod.ts";
import type { Place } from "../../../editing/marks/mod.ts";
import type { Prefix } from "../api.ts";
import type { CommandTable, Context } from "../context.ts";
import { readName } from "../grammar/prefix.ts";
import { regionOfSelection } from "../grammar/region.ts";
import { wordAtCursor } from "../motions/search.ts";

function goTo(e: Editor, place: Place | undefined, otherwise = ""): void {
  if (!place) throw new Failure(otherwise);
  e.window.show(place.buffer);
  if (!place.buffer.text.hasLine(place.position.line)) {
    throw new Failure("That place is past the last line");
  }
  e.cursor = place.position;
  noteFoldEntry(e, "mark");
}

/** Ends the selection, and gives its text. */
function takeSelection({ e, grammar: { visual: { selected } } }: Context): string | undefined {
  if (!selected) return undefined;
  const { from, to } = regionOfSelection(e.buffer.text, selected, e.options.get("tabstop"), true);
  e.mode = "normal";
  return e.buffer.text.read(from, to);
}

/** The file named at or after the cursor: beside the current file, or in the working folder. */
function fileAtCursor(context: Context): string {
  const { e } = context, { buffer, cursor } = e;
  const names = buffer.line(cursor.line).matchAll(/[-\w/.+,#$%~=@\xa1-\uffff]+/g);
  const name = takeSelection(context) ??
    names.find((match) => match.index + match[0].length > cursor.col)?.[0].replace(/\b[.,]$/, "");
  if (!name) throw new Failure("There is no file name at the cursor");
  const beside = buffer.path && !/^[/~]/.test(name) ? [`${dirname(buffer.path)}/${name}`] : [];
  const path = [...beside, name].find((each) => e.files.stat(each));
  if (!path) throw new Failure(`Cannot find the file ${name}`);
  return path;
}

function commandLine(
  { e, grammar: { visual, operators } }: Context,
  { count, counted }: Prefix,
): Task {
  const { selected } = visual;
  if (!selected) {
    return e.ex.prompt(!counted || operators.waiting ? "" : count === 1 ? "." : `.,.+${count - 1}`);
  }
  e.mode = "normal";
  e.cursor = regionOfSelection(e.buffer.text, selected, e.options.get("tabstop")).start;
  return e.ex.prompt("'<,'>");
}

function describeChar({ buffer, cursor }: Editor): string {
  const codes = [...charAt(buffer.text, cursor)].map((char) => {
    const code = char.codePointAt(0)!;
    return `<${char}> ${code}, hex ${code.toString(16).padStart(2, "0")}, octal ${
      code.toString(8)
    }`;
  });
  return codes.join("; ") || "The line is empty";
}

function describePosition(e: Editor): string {
  const { buffer: { text, options }, cursor } = e, tabstop = options.get("tabstop");
  let words = 0, size = 0;
  for (const block of text.blocks()) {
    e.checkpoint((size += block.text.length) / text.size);
    words += block.text.match(/\S+/g)?.length ?? 0;
  }
  const width = displayWidth(text.line(cursor.line), tabstop);
  return `Column ${columnAt(text, cursor, tabstop) + 1} of ${width}; ` +
    `line ${cursor.line + 1} of ${text.lineCount}; ${words} words`;
}

export function placeCommands(context: Context): CommandTable {
  const { e } = context, modes = ["normal", "visual"];
  const ex = (keys: string, line: string, doc: string) => ({
    doc,
    keys,
    run: () => e.ex.task(line),
  });
  const counting = (keys: string, name: string, doc: string) => (
    { doc, keys, run: ({ count }: Prefix) => e.ex.task(`${name} ${count}`) }
  );
  const call = (name: string, ...args: unknown[]) => e.commands.call(name, { args });
  return {
    "set-mark": {
      doc: "Set the mark named next at the cursor.",
      keys: "m",
      once: false,
      modes,
      *run() {
        const name = yield* readName();
        if (name === undefined) return;
        if ("'`".includes(name)) e.marks.noteJump();
        else if (!/^[a-zA-Z\d[\]<>]$/.test(name)) throw new Failure();
        const { visual } = context.grammar, previous = "<>".includes(name) && visual.previous;
        // These two are the ends that the selection was made from and to, whichever comes first.
        if (previous) {
          visual.remember({ ...previous, [name === "<" ? "anchor" : "cursor"]: e.cursor });
        } else e.marks.set(name, e.cursor);
      },
    },
    "jump-back": {
      doc: "Go to an older place in the jump list.",
      keys: "<C-o>",
      run: ({ count }) => goTo(e, e.marks.stepJumps(-count)),
    },
    "jump-forward": {
      doc: "Go to a newer place in the jump list.",
      keys: "<Tab>",
      run: ({ count }) => goTo(e, e.marks.stepJumps(count)),
    },
    "older-change": {
      doc: "Go to the place of an older change.",
      keys: "g;",
      run: ({ count }) => goTo(e, e.marks.stepChanges(-count), "There is no older change"),
    },
    "newer-change": {
      doc: "Go to the place of a newer change.",
      keys: "g,",
      run: ({ count }) => goTo(e, e.marks.stepChanges(count), "There is no newer change"),
    },
    "command-line": {
      doc: "Type an ex command.",
      keys: ":",
      modes: [...modes, "operator"],
      run: (prefix) => commandLine(context, prefix),
    },
    "substitute-again": {
      ...ex("&", "s", "Repeat the last :substitute on this line, without its flags."),
      once: false,
    },
    "substitute-everywhere": {
      ...ex("g&", "%s//~/&", "Repeat the last :substitute on every line."),
      modes,
    },
    "next-buffer": counting("]b", "bnext", "Go to the next buffer."),
    "previous-buffer": counting("[b", "bprevious", "Go to the previous buffer."),
    "first-buffer": ex("[B", "bfirst", "Go to the first buffer."),
    "last-buffer": ex("]B", "blast", "Go to the last buffer."),
    "next-place": counting("]q", "cnext", "Go to the next place in the quickfix list."),
    "previous-place": counting("[q", "cprevious", "Go to the place before in the quickfix list."),
    "first-place": ex("[Q", "cfirst", "Go to the first place in the quickfix list."),
    "last-place": ex("]Q", "clast", "Go to the last place in the quickfix list."),
    "next-location": counting("]l", "lnext", "Go to the next place in the location list."),
    "previous-location": counting(
      "[l",
      "lprevious",
      "Go to the place before in the location list.",
    ),
    "first-location": ex("[L", "lfirst", "Go to the first place in the location list."),
    "last-location": ex("]L", "llast", "Go to the last place in the location list."),
    "save-and-close": ex("ZZ", "xit", "Save if there are changes, and close the window."),
    "close-unsaved": ex("ZQ", "quit!", "Close the window, dropping any changes."),
    "suspend": { doc: "Suspend the editor.", keys: "<C-z>", modes, run: () => e.shell.suspend() },
    "ex-mode": { doc: "Switch to line-mode ex.", keys: ["Q", "gQ"], run: () => call("ex.mode") },
    "follow-tag": {
      doc: "Go to the tag at the cursor.",
      keys: "<C-]>",
      modes,
      run: () => call("tag.jump", takeSelection(context) ?? wordAtCursor(e).word),
    },
    "pop-tag": {
      doc: "Go back to where the last tag was followed from.",
      keys: "<C-t>",
      run: ({ count }) => call("tag.pop", count),
    },
    "follow-file": {
      doc: "Edit the file whose name is at the cursor.",
      keys: "gf",
      modes,
      run: () => call("file.edit", fileAtCursor(context)),
    },
    "alternate-buffer": {
      doc: "Edit the alternate file, or the buffer whose number is the count.",
      keys: "<C-^>",
      run: ({ count, counted }) => call("buffer.alternate", counted ? count : undefined),
    },
    "file-info": {
      doc: "Show the file's name and length.",
      keys: "<C-g>",
      run: () => call("file.info"),
    },
    "position-info": {
      doc: "Show the cursor's position and the number of words.",
      keys: "g<C-g>",
      modes,
      run: () => e.message(describePosition(e)),
    },
    "char-info": {
      doc: "Show the code of the character at the cursor.",
      keys: "ga",
      modes,
      run: () => e.message(describeChar(e)),
    },
    "redraw": {
      doc: "Draw the screen again.",
      keys: "<C-l>",
      modes,
      run: () => e.screen.repaint(),
    },
  };
}
