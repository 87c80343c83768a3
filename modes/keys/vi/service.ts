// `e.vi`, as each plugin gets it.
import type { Editor } from "../../../core/mod.ts";
import type { Vi } from "./api.ts";
import type { Context } from "./context.ts";
import { multiplied } from "./grammar/prefix.ts";
import { Recording } from "./grammar/repeater.ts";
import { isTyping } from "./insert/inserter.ts";

export function service({ e, grammar, inserter }: Context, user: Editor): Vi {
  const { prefixes, repeater, operators } = grammar;
  function recorded(change: unknown): Recording {
    if (change instanceof Recording) return change;
    throw new TypeError("Not a change that vi recorded");
  }
  return {
    defineMotion: (name, spec) => grammar.defineMotion(user, name, spec),
    defineTextObject: (name, spec) => grammar.defineTextObject(user, name, spec),
    defineOperator: (name, spec) => grammar.defineOperator(user, name, spec),
    defineCommand: (name, spec) => grammar.defineCommand(user, name, spec),
    get count() {
      return prefixes.pending.counted ? prefixes.pending.count : undefined;
    },
    get register() {
      return prefixes.pending.register;
    },
    get lastSelectionKind() {
      return grammar.visual.previous?.kind;
    },
    get lastChange() {
      return repeater.last;
    },
    set lastChange(change) {
      repeater.last = change && recorded(change);
    },
    repeat(change, count) {
      const recording = recorded(change), { prefix } = recording;
      return repeater.replay(
        recording,
        count ? multiplied({ ...prefix, count: 1 }, count) : prefix,
      );
    },
    readRegion: () => operators.readRegion("", { keys: [], args: [] }, prefixes.take()),
    once: () => inserter.once(),
    *aside(task) {
      const { mode, window } = e, { selected } = grammar.visual, { resuming } = grammar;
      const resume = grammar.putAside();
      grammar.resuming = false;
      e.mode = "normal";
      try {
        return yield* task;
      } finally {
        resume();
        grammar.resuming = resuming;
        if (selected && e.window === window) grammar.visual.select(selected);
        e.mode = mode;
      }
    },
    insert(text) {
      grammar.nowAtEach(() => {
        if (isTyping(e.mode)) inserter.type({ text });
        else e.cursor = e.buffer.insert(e.cursor, text);
      });
    },
  };
}
