import { type Dispose, Failure, type Key, type Task } from "../../../../core/mod.ts";
import type {} from "../../../editing/registers/mod.ts";
import { lastMacro, play, playOnLines, query } from "../playing.ts";
import type { CommandTable, Session } from "../session.ts";

function start({ e }: Session): void {
  e.macros.start();
  e.message("Recording a macro");
}

function end(s: Session, keys: readonly Key[]): void {
  const { e, argument, argumentKeys } = s;
  const recorded = e.macros.stop(keys.length + (argument ? argumentKeys.length : 0));
  if (recorded.length > 0) s.macro = recorded;
  e.message(recorded.length > 0 ? "Macro recorded" : "The macro was empty");
}

const playLast = (s: Session, times: number): Task => play(s, lastMacro(s), times);

/** Lets the next key, if it is this one, run the macro again. */
function repeatOn(s: Session, key: Key): void {
  const stop: Dispose = s.e.addEventListener("keypress", (event) => {
    if (event.key !== key || event.defaultPrevented || s.e.keys.midCommand) return stop();
    event.preventDefault();
    s.e.keys.start(playLast(s, 1));
  });
}

const isRecording = ({ e }: Session) => e.macros.recording !== undefined;

export const MACROS: CommandTable = {
  "start-kbd-macro": {
    doc: "Start recording keys as a macro.",
    keys: ["<C-x>(", "<F3>"],
    also: ["kmacro-start-macro"],
    run: start,
  },
  "end-kbd-macro": {
    doc: "Stop recording. With a count, run the macro until it has run that often.",
    keys: ["<C-x>)"],
    also: ["kmacro-end-macro"],
    run(s, keys) {
      end(s, keys);
      if (s.count !== 1) return playLast(s, Math.max(0, s.count - 1));
    },
  },
  "call-last-kbd-macro": {
    doc: "Run the macro, with 0 until it fails. Straight afterwards, e runs it again.",
    keys: ["<C-x>e"],
    also: ["kmacro-call-macro", "kmacro-end-and-call-macro"],
    prefix: true,
    *run(s, keys) {
      if (isRecording(s)) end(s, keys);
      yield* playLast(s, s.count);
      if (keys.length > 0) repeatOn(s, keys.at(-1)!);
    },
  },
  "end-or-call-kbd-macro": {
    doc: "Stop recording; or if nothing is being recorded, run the macro.",
    keys: ["<F4>"],
    prefix: true,
    run: (s, keys) => isRecording(s) ? end(s, keys) : playLast(s, s.count),
  },
  "kbd-macro-query": {
    doc: "In a macro, stop here and ask whether to go on, to skip this round, or to end.",
    keys: ["<C-x>q"],
    prefix: true,
    run(s) {
      if (!s.e.keys.last.typed) return query(s.e);
      if (!isRecording(s)) throw new Failure("No macro is being recorded");
    },
  },
  "apply-macro-to-region-lines": {
    doc: "Run the macro at the start of each line that begins in the region.",
    keys: ["<C-x><C-k>r"],
    prefix: true,
    *run(s) {
      const { from, to } = s.region, macro = lastMacro(s);
      const first = from.line + Math.sign(from.col), last = to.line + Math.sign(to.col) - 1;
      s.active = false;
      if (first > last) return;
      const { document } = s, origin = document.marker(s.point);
      try {
        yield* s.withArgument(undefined, playOnLines(s.e, macro, first, last));
        if (s.document === document) s.point = origin.position!;
      } finally {
        origin.dispose();
      }
    },
  },
};
