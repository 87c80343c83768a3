import { Failure } from "../../../../core/mod.ts";
import { ask } from "../ask.ts";
import defer * as shape from "../rectangle.ts";
import type { CommandTable, Session } from "../session.ts";

const rectangleOf = (s: Session) => new shape.Rectangle(s);

export function rectangleCommands(): CommandTable {
  let killed: string[] | undefined, lastString = "";

  const withString = (replaces: boolean) =>
    function* (s: Session) {
      const rectangle = rectangleOf(s), offer = lastString && ` (${lastString})`;
      const label = `String for the rectangle${offer}: `;
      lastString = (yield* ask(s.e, { label, history: "rectangle" })) || lastString;
      const end = rectangle.insert(() => lastString, replaces);
      if (replaces) s.point = end;
    };

  return {
    "rectangle-mark-mode": {
      doc: "Show the region as a rectangle, or as text again. C-w, M-w and DEL go by that.",
      keys: ["<C-x><Space>"],
      run(s) {
        if (!s.active) s.pushMark();
        const kind = s.isRectangle ? "char" : "block";
        s.active = true;
        s.e.window.selection = { ...s.e.window.selection!, kind };
      },
    },
    "kill-rectangle": {
      doc: "Delete the rectangle between point and the mark, and keep it for C-x r y.",
      keys: ["<C-x>rk"],
      run: (s) => void (killed = rectangleOf(s).cut(!!s.argument)),
    },
    "copy-rectangle-as-kill": {
      doc: "Keep the rectangle for C-x r y.",
      keys: ["<C-x>r<M-w>"],
      run(s) {
        killed = rectangleOf(s).rows();
        s.active = false;
      },
    },
    "yank-rectangle": {
      doc: "Insert the last killed rectangle, with its top left corner at point.",
      keys: ["<C-x>ry"],
      run(s) {
        if (!killed) throw new Failure("No rectangle has been killed yet");
        shape.insertRectangle(s, killed);
      },
    },
    "delete-rectangle": {
      doc: "Delete the rectangle. With an argument, fill up the lines that end before it.",
      keys: ["<C-x>rd"],
      run: (s) => rectangleOf(s).delete(!!s.argument),
    },
    "clear-rectangle": {
      doc: "Replace the rectangle with blanks.",
      keys: ["<C-x>rc"],
      run: (s) => rectangleOf(s).clear(!!s.argument),
    },
    "open-rectangle": {
      doc: "Fill the rectangle with blanks, pushing its text to the right.",
      keys: ["<C-x>ro"],
      run: (s) => rectangleOf(s).open(!!s.argument),
    },
    "string-rectangle": {
      doc: "Replace each row of the rectangle with a string.",
      keys: ["<C-x>rt"],
      run: withString(true),
    },
    "string-insert-rectangle": {
      doc: "Insert a string before each row of the rectangle.",
      run: withString(false),
    },
    "rectangle-number-lines": {
      doc: "Number the rows of the rectangle. After C-u it asks for the first number.",
      keys: ["<C-x>rN"],
      *run(s) {
        const rectangle = rectangleOf(s);
        const answer = s.argument && (yield* ask(s.e, { label: "Number to count from (1): " }));
        const start = Number(answer || 1);
        if (!Number.isInteger(start)) throw new Failure(`Not a whole number: ${answer}`);
        const { length } = `${start + rectangle.last - rectangle.first}`;
        rectangle.insert((row) => `${`${start + row}`.padStart(length)} `, false);
      },
    },
  };
}
