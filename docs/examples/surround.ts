import type { Editor } from "e";

const PAIRS = ["()", "[]", "{}", "<>"];

export default function (e: Editor) {
  e.vi.defineOperator("surround", {
    doc: "Put the next character, or its pair, around the text.",
    keys: "gs",
    *run({ buffer, from, to }) {
      const key: string = yield;
      if (key.length > 1) return; // Esc, or another key with a name
      const [open, close] = PAIRS.find((pair) => pair.includes(key)) ?? key + key;
      buffer.insert(to, close);
      buffer.insert(from, open);
    },
  });
}
