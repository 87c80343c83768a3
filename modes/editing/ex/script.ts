// Many command lines in a row: from a file or standard input, or typed in line-mode ex.
import { type Editor, Failure, Interrupted, type Task } from "../../../core/mod.ts";
import type { Interpreter } from "./interpreter.ts";
import { goToLine, printLines } from "./lines.ts";
import { runScript } from "./vimscript/flow.ts";

const LF = 10, CR = 13;
const MAP = /^[\s:]*[a-z]?(?:map|no|nn|ab)/;

/**
 * Reads a file of commands. `map q :wq^M` has a real CR at its end, which looks like a CRLF, so
 * that CR is kept in a map unless all lines have one, and always after a Ctrl-V.
 */
export function readCommands(e: Editor, path: string): string {
  const bytes = e.files.readBytes(path), endsInCR: boolean[] = [];
  for (let at = 0; (at = bytes.indexOf(LF, at) + 1) > 0;) endsInCR.push(bytes[at - 2] === CR);
  const isMixed = endsInCR.includes(false);
  return e.files.read(path).split("\n").map((line, index) => {
    const isMeant = line.endsWith("\x16") || isMixed && MAP.test(line);
    return endsInCR[index] && isMeant ? `${line}\r` : line;
  }).join("\n");
}

/** Runs a script as `ex -s` does: from the last line, and up to the first failure. */
export function* runExScript(ex: Interpreter, text: string): Task {
  goToLine(ex.e, ex.e.buffer.lineCount - 1);
  ex.lineMode = true;
  try {
    yield* runScript(
      ex,
      text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"),
      {
        isEx: true,
        failed({ message }, line) {
          throw new Failure(`line ${line}: ${message || "the command failed"}`);
        },
      },
    );
  } finally {
    ex.lineMode = false;
  }
}

function* runTyped(ex: Interpreter, line: string): Task {
  const { e } = ex, { buffer, cursor } = e, { version } = buffer, said = e.messages.at(-1);
  if (line !== "") yield* ex.run(line);
  else if (buffer.text.hasLine(cursor.line + 1)) goToLine(e, cursor.line + 1);
  else throw new Failure("At the end of the buffer");
  // As in ex, a command that moves or changes something shows the line that it ends on.
  const hasPrinted = e.messages.at(-1) !== said && e.messages.at(-1)?.kind === "output";
  const hasActed = buffer.version !== version || e.cursor.line !== cursor.line;
  if (ex.lineMode && e.buffer === buffer && hasActed && !hasPrinted && !buffer.text.isEmpty) {
    printLines(e, { start: e.cursor.line, end: e.cursor.line + 1 }, "");
  }
}

/** Line-mode ex, until `:visual`. `read` reads a command line. */
export function* lineMode(ex: Interpreter, read: () => Task<string | undefined>): Task {
  const { e } = ex;
  if (ex.lineMode) return;
  ex.lineMode = true;
  e.message('Line-mode ex. Type "visual" to leave it.');
  try {
    while (ex.lineMode && !ex.ended) {
      const line = yield* read();
      if (line === undefined) continue;
      if (!e.launch.batch) e.message(`:${line}`, "output");
      try {
        yield* runTyped(ex, line);
      } catch (error) {
        if (error instanceof Interrupted) throw error;
        e.report(error);
      }
      e.buffer.history.commit();
    }
  } finally {
    ex.lineMode = false;
  }
}
