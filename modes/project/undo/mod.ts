// A picker of the undo tree's states, each previewed as a diff.
import { type Editor, Failure, type UndoState } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { timeAgo } from "../../text/mod.ts";
import { describe, preview, Texts } from "./states.ts";

export default function undo(e: Editor): void {
  if (!e.has("picker")) return;
  e.commands.define("undo.pick", {
    doc: "Pick a state of the undo tree, seeing what each one changed, and go to it.",
    *run() {
      const { buffer } = e, { history } = buffer, texts = new Texts(buffer);
      const states = [...history.states], saves = new Set(history.saves), { current } = history;
      if (states.length === 0) throw new Failure("Nothing has been changed yet");
      const detail = (number: number, state?: UndoState) =>
        [
          number === current && "current",
          saves.has(number) && "saved",
          state && state.parent !== number - 1 && `from ${state.parent}`,
          state && timeAgo(state.time),
        ].filter(Boolean).join(", ");
      const number = yield* e.picker.pick({
        label: "Undo: ",
        items: Array.from({ length: states.length + 1 }, (_, index) => states.length - index),
        text: (number) => `${number} ${number ? describe(states[number - 1]) : "the original"}`,
        detail: (number) => detail(number, states[number - 1]),
        preview: (number) => preview(texts, states[number - 1], e.checkpoint),
      });
      if (number === undefined) return;
      if (e.commands.find("ex.undo")) yield* e.ex.task(`undo ${number}`);
      else e.cursor = history.goTo(number)?.cursor ?? e.cursor;
    },
  });
  e.keys.bind("normal", ["g", " ", "u"], "undo.pick");
}
