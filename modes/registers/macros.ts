// Recording typed keys. A paste is kept as its text between two `<Paste>` keys.
import { type Editor, Failure, type Key, textToKeys } from "../../core/mod.ts";
import type {} from "../status/mod.ts";

const PASTE = "<Paste>";

export function provideMacros(e: Editor): void {
  let recording: { name: string; typed: Key[][] } | undefined;

  e.addEventListener("keypress", ({ key, text, mouse }) => {
    if (mouse) return;
    recording?.typed.push(key === PASTE ? [PASTE, ...textToKeys(text ?? ""), PASTE] : [key]);
  });

  e.provide("macros", () => ({
    get recording() {
      return recording?.name;
    },
    start(name = "") {
      if (recording) throw new Failure("A macro is already being recorded");
      recording = { name, typed: [] };
    },
    stop(drop = 0) {
      if (!recording) throw new Failure("No macro is being recorded");
      const { typed } = recording;
      recording = undefined;
      return typed.slice(0, Math.max(0, typed.length - drop)).flat();
    },
    play: (keys, times = 1) => e.keys.feed(keys, { times }),
  }));

  if (!e.has("status")) return;
  e.status.add("recording", {
    side: "left",
    order: 30,
    text: (window) =>
      recording && window === e.window
        ? `recording${recording.name && ` @${recording.name}`}`
        : undefined,
  });
}
