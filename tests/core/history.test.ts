import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { pos } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

Deno.test("every state of the undo tree can be reached, also after it is grafted", () => {
  const action = fc.oneof(fc.constantFrom("edit", "edit", "undo", "redo"), fc.nat(20));
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
      const { e } = launch({ plugins: [] });
      const buffer = e.buffers.create({ text: "-\n" }), { history } = buffer, texts = ["-"];
      for (const each of actions) {
        if (each === "edit") {
          buffer.insert(pos(0), `${texts.length} `);
          history.commit();
          texts.push(buffer.line(0));
        } else if (typeof each === "number") history.goTo(each % texts.length);
        else history[each]();
        assertEquals([buffer.line(0), buffer.modified], [
          texts[history.current],
          history.current > 0,
        ]);
        const path = [...history.done, ...history.undone.toReversed()];
        assertEquals(
          path.map((step) => step.parent),
          [0, ...path.map((step) => step.number)].slice(0, -1),
        );
      }
      const later = e.buffers.create({ text: buffer.text });
      later.history.graft(history.states, history.current);
      texts.forEach((text, number) => {
        later.history.goTo(number);
        assertEquals([later.line(0), later.modified], [text, number !== history.current]);
      });
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("clearing the history leaves a buffer as modified as it was", () => {
  const { e } = launch({ text: "a\n", plugins: [] }), { buffer } = e;
  buffer.insert(pos(0), "x");
  buffer.history.clear();
  assertEquals(buffer.modified, true);
  e.buffers.save(buffer);
  buffer.insert(pos(0), "y");
  buffer.history.undo();
  assertEquals(buffer.modified, false);
  buffer.history.redo();
  e.buffers.save(buffer);
  buffer.history.clear();
  assertEquals([buffer.modified, buffer.history.undo()], [false, undefined]);
});
