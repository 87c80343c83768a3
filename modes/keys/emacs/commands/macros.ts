import { type Dispose, Failure, type Key } from "../../../../core/mod.ts";
import type {} from "../../../editing/registers/mod.ts";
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

/** With 0, the macro runs until a command in it fails. */
function play({ e, macro }: Session, times: number): void {
  if (!macro) throw new Failure("No macro has been recorded");
  e.macros.play(macro, times === 0 ? Infinity : times);
}

/** Lets the next key, if it is this one, run the macro again. */
function repeatOn(s: Session, key: Key): void {
  const stop: Dispose = s.e.addEventListener("keypress", (event) => {
    if (event.key !== key || event.defaultPrevented || s.e.keys.midCommand) return stop();
    event.preventDefault();
    play(s, 1);
  });
}

const isRecording = ({ e }: Session) => e.macros.recording !== undefined;

export const MACROS: CommandTable = {
  "start-kbd-macro": {
    doc: "Start recording keys as a macro.",
    keys: ["<C-x>(", "<F3>"],
    run: start,
  },
  "end-kbd-macro": {
    doc: "Stop recording. With a count, run the macro until it has run that often.",
    keys: ["<C-x>)"],
    run(s, keys) {
      end(s, keys);
      if (s.count !== 1) play(s, Math.max(0, s.count - 1));
    },
  },
  "call-last-kbd-macro": {
    doc: "Run the macro, with 0 until it fails. Straight afterwards, e runs it again.",
    keys: ["<C-x>e"],
    prefix: true,
    run(s, keys) {
      if (isRecording(s)) end(s, keys);
      play(s, s.count);
      if (keys.length > 0) repeatOn(s, keys.at(-1)!);
    },
  },
  "end-or-call-kbd-macro": {
    doc: "Stop recording; or if nothing is being recorded, run the macro.",
    keys: ["<F4>"],
    prefix: true,
    run: (s, keys) => isRecording(s) ? end(s, keys) : play(s, s.count),
  },
};
