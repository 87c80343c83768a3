// Recording typed keys. A paste is kept as its text between two `<Paste>` keys.
import {
  type Editor,
  type EditorEvent,
  Failure,
  type Key,
  type KeyInput,
  keysToText,
  textToKeys,
} from "../../../core/mod.ts";
import type {} from "../status/mod.ts";

const PASTE = "<Paste>";

function encode({ key, text = "" }: KeyInput): Key[] {
  return key === PASTE ? [PASTE, ...textToKeys(text), PASTE] : [key];
}

function decode(keys: readonly Key[]): (Key | KeyInput)[] {
  const inputs: (Key | KeyInput)[] = [];
  for (let index = 0; index < keys.length; index++) {
    const end = keys[index] === PASTE ? keys.indexOf(PASTE, index + 1) : -1;
    inputs.push(
      end < 0 ? keys[index] : { key: PASTE, text: keysToText(keys.slice(index + 1, end)) },
    );
    index = Math.max(index, end);
  }
  return inputs;
}

export function provideMacros(e: Editor): void {
  let recording: { name: string; typed: EditorEvent<"keypress">[] } | undefined;

  e.addEventListener("keypress", (event) => recording?.typed.push(event));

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
      // A key that a listener took, such as one that only closed the pager, ran no command.
      const kept = typed.filter(({ mouse, defaultPrevented }) => !mouse && !defaultPrevented);
      return kept.slice(0, Math.max(0, kept.length - drop)).flatMap(encode);
    },
    play: (keys, times = 1) => e.keys.feed(decode(keys), { times }),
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
