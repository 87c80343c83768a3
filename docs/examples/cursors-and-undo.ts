import { type Editor, pos } from "e";

export default function (e: Editor) {
  e.keys.bind("normal", "<F7>", () => {
    e.window.setCursors([0, 1, 2].map((down) => ({ position: pos(e.cursor.line + down) })));
    let number = 1;
    for (const _ of e.window.eachCursor()) e.buffer.insert(e.cursor, `${number++}. `);
  });
  // Back to the newest text, on whichever branch of the undo tree that is.
  e.keys.bind("normal", "<F8>", () => e.buffer.history.goTo(e.buffer.history.states.length));
}
