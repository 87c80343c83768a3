import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { concat } from "../../core/bytes.ts";
import { READ_WHOLE } from "../../core/file/load.ts";
import { crc32 } from "../../host/checksum.ts";
import { frame, MAGIC, unframe } from "../../host/journal-file.ts";
import { type Editor, pos, type Position } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

/** Edits a file, then starts another editor on it as if the first had been killed. */
function crash(text: string, edit: (e: Editor, frame: () => void) => void, meanwhile?: string) {
  const first = launch({ text, plugins: [] });
  edit(first.e, () => first.core.frame());
  first.core.frame();
  const system = first.system.restarted();
  if (meanwhile !== undefined) system.put("file.txt", meanwhile);
  return { first, ...launch({ system, open: ["file.txt"], plugins: [] }) };
}

Deno.test("whatever was done, recovery saves the same bytes", () => {
  const step = fc.tuple(
    fc.constantFrom("type", "type", "cut", "copy", "undo", "save", "reload", "dos", "wait"),
    fc.nat(4),
    fc.nat(3),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
      const { first, e, system } = crash("one\r\ntwo\nthree\n", ({ buffer, buffers }, frame) => {
        for (const [kind, line, n] of steps) {
          ({
            type: () => buffer.insert(pos(line, n), ["x", "\n", "é\udcff", "a\nb"][n]),
            cut: () => buffer.replaceLines(line, line + n, []),
            copy: () => buffer.replaceLines(line, line, buffer.text.slice(pos(0), pos(n))),
            undo: () => buffer.history.undo(),
            save: () => buffers.save(buffer, { force: true }),
            reload: () => buffers.reload(buffer),
            dos: () => buffer.options.set("fileformat", "dos"),
            wait: frame,
          })[kind]();
        }
      });
      const [entry] = e.journal.list("file.txt");
      assertEquals(!!entry, first.e.buffer.modified);
      if (entry) assert(e.journal.recover(entry, e.buffer).complete);
      for (const each of [e, first.e]) {
        each.buffers.save(each.buffer, { path: each === e ? "got" : "wanted", force: true });
      }
      assertEquals(system.bytes("got"), system.bytes("wanted"));
    }),
    { seed: 5, numRuns: 1500 },
  );
});

Deno.test("a file that has changed is left alone, and the typing is handed back", () => {
  const { e, text } = crash("one\ntwo\n", ({ buffer }) => {
    [..."helloo"].reduce((at, char) => buffer.insert(at, char), pos(1, 1));
    buffer.delete(pos(1, 6), pos(1, 7));
    buffer.replaceLines(0, 0, ["top"]);
  }, "ONE\ntwo\n");
  const recovered = e.journal.recover(e.journal.list("file.txt")[0], e.buffer);
  assertEquals([recovered.complete, text()], [false, "ONE\ntwo\n"]);
  assertEquals(
    `${recovered.text}`,
    "--- at line 1, column 1\ntop\n--- at line 3, column 2\nhello\n",
  );
});

Deno.test("a file that was only touched is still recovered", () => {
  const { e } = crash("one\n", ({ buffer }) => buffer.insert(pos(0), "x"), "one\n");
  assertEquals(`${e.journal.recover(e.journal.list()[0]).text}`, "xone\n");
});

Deno.test("the journal grows with the edit, not with the file", () => {
  const { first } = crash(
    "line\n".repeat(100_000),
    ({ buffer }) => buffer.replaceLines(1, 99_000, ["x"]),
  );
  assert([...first.system.logs.values()].flatMap(({ records }) => records).join().length < 500);
});

Deno.test("quitting drops the journal, unless it was preserved", () => {
  for (const preserve of [false, true]) {
    const { e } = crash("one\n", (e) => {
      e.buffer.insert(pos(0), "x");
      if (preserve) e.journal.preserve();
      e.quit();
    });
    assertEquals(e.journal.list().length, +preserve);
  }
});

Deno.test("damage to a journal loses only the records from there on", () => {
  assertEquals(crc32(new TextEncoder().encode("123456789")), 0xcbf43926);
  const records = fc.array(fc.string({ unit: "binary" }).map((text) => JSON.stringify(text)), {
    minLength: 1,
  });
  fc.assert(
    fc.property(records, fc.nat(), fc.nat(255), (records, pick, flip) => {
      const parts = records.map((record) => frame([record]));
      const file = concat([new TextEncoder().encode(MAGIC), ...parts]), at = pick % file.length;
      assertEquals(unframe(file), { records, torn: false });
      let end = MAGIC.length;
      const whole = parts.filter((part) => (end += part.length) <= at).length;
      const damaged = flip === 0 ? file.subarray(0, at) : file.with(at, file[at] ^ flip);
      assertEquals(unframe(damaged).records, records.slice(0, whole));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

Deno.test("a journal of format 1 opens whole", () => {
  const sample = Deno.readFileSync(new URL("../formats/journal-1.journal", import.meta.url));
  const { records: [key, ...records], torn } = unframe(sample), path = JSON.parse(key);
  const { e, system } = launch({ text: "one\r\ntwo\nthree\n", open: [path], plugins: [] });
  system.logs.set("old-sample", { key: path, records });
  assert(!torn && e.journal.recover(e.journal.list(path)[0], e.buffer).complete);
  e.buffers.save(e.buffer);
  assertEquals(system.text(path), "\ufeffne\r\ntwo\nthree\noneé\nnew\r\n");
});

const LOSSES: Record<string, (editor: ReturnType<typeof launch>) => void> = {
  "changed": ({ system, core }) => (system.put("file.txt", "other\n"), core.diskChanged()),
  "deleted": ({ system, e }) => (system.files.clear(), e.journal.preserve()),
  "partly overwritten by us": ({ e }) =>
    e.buffers.save(e.buffer, { lines: { start: 0, end: 1 }, force: true }),
};

for (const [how, lose] of Object.entries(LOSSES)) {
  Deno.test(`a file that is ${how} while the editor runs is recovered whole`, () => {
    const first = launch({ text: "one\ntwo\n", plugins: [] });
    first.e.buffer.insert(pos(0), "x");
    first.core.frame();
    lose(first);
    first.e.buffer.insert(pos(1), "y");
    first.core.frame();
    const { e, text } = launch({
      system: first.system.restarted(),
      open: ["file.txt"],
      plugins: [],
    });
    const { complete, fileChanged } = e.journal.recover(e.journal.list("file.txt")[0], e.buffer);
    assertEquals([complete, fileChanged, text()], [true, true, "xone\nytwo\n"]);
    if (how !== "deleted") assertThrows(() => e.buffers.save(e.buffer), Error, "changed on disk");
  });
}

Deno.test("a saved text that reads back differently is still recovered", () => {
  const { e } = crash("one\ntwo\n", ({ buffer, buffers }) => {
    buffer.insert(pos(0, 3), "\r");
    buffers.save(buffer);
    buffer.insert(pos(0, 4), "!");
  });
  const { text, fileChanged } = e.journal.recover(e.journal.list()[0]);
  assertEquals([`${text}`, fileChanged], ["one\r!\ntwo\n", false]);
});

Deno.test("a saved text that reads back differently is still recovered, at any size", () => {
  const edits: [where: Position, text: string][] = [
    [pos(0, 4), "\r"],
    [pos(0), "\ufeff"],
    [pos(300_000, 4), "\r"],
    [pos(300_000, 1), "\udcc3\udca9"],
    [pos(Infinity, 4), "\n"],
  ];
  for (const lines of [1, 600_000]) {
    for (const [where, typed] of edits) {
      const { first, e } = crash(
        `${"line\n".repeat(lines)}last`,
        ({ buffer, buffers, journal }) => {
          const end = buffer.insert(where, typed);
          buffers.save(buffer);
          buffer.insert(end, "!");
          journal.preserve();
        },
      );
      const { text, fileChanged } = e.journal.recover(e.journal.list()[0]);
      assert(`${text}` === first.text() && !fileChanged, JSON.stringify([lines, where, typed]));
    }
  }
});

Deno.test("a huge change is written in slices between keys, and in order", () => {
  const { e, core, system } = launch({ text: "one\n", plugins: [] }),
    long = "line\n".repeat(400_000);
  const written = () => [...system.logs.values()][0].records.join().length;
  e.buffer.insert(pos(0), long);
  core.frame();
  assert(written() > 0 && written() < long.length / 4);
  e.buffer.insert(pos(0), "x");
  system.advance(1);
  const next = launch({ system: system.restarted(), plugins: [] }).e;
  assert(`${next.journal.recover(next.journal.list()[0]).text}` === `x${long}one\n`);
});

Deno.test("undoing and redoing a large change writes none of its text again", () => {
  const content = "line\n".repeat(100_000);
  const { first, e } = crash(content, ({ buffer }, frame) => {
    const { history } = buffer;
    buffer.insert(pos(0), "x");
    history.commit();
    buffer.replaceLines(1, Infinity, ["new\n".repeat(2000)]);
    for (const way of ["undo", "redo", "undo"] as const) frame(), history[way]();
  });
  assert([...first.system.logs.values()][0].records.join().length < 12_000);
  assert(`${e.journal.recover(e.journal.list()[0]).text}` === `x${content}`);
});

Deno.test("a journal that stops inside a huge change says so", () => {
  const { e } = crash("one\n", ({ buffer }) => buffer.insert(pos(0), "line\n".repeat(400_000)));
  assert(e.journal.recover(e.journal.list()[0]).torn);
});

Deno.test("the typing that an undo brought back is handed back too", () => {
  const words = "my own words\n".repeat(400);
  const { e } = crash("a\nb\n", ({ buffer }) => {
    buffer.insert(pos(1), words);
    buffer.history.commit();
    buffer.replaceLines(0, Infinity, []);
    buffer.history.undo();
    buffer.insert(pos(401, 1), "!");
  }, "changed\n");
  assertEquals(
    `${e.journal.recover(e.journal.list()[0]).text}`,
    `--- at line 2, column 1\n${words}--- at line 402, column 2\n!\n`,
  );
});

const LOG = "a line of a log\n".repeat(READ_WHOLE / 16 + 1);

/** The first 50,000 lines of a huge file, none of which is held in memory. */
function partOf(e: Editor, path: string) {
  const { text } = e.buffers.open(path), part = text.slice(pos(0), pos(50_000));
  // Hashing reads on through the file, which pushes the part out.
  assertEquals([part.lineCount, text.hash() > 0], [50_000, true]);
  return part;
}

Deno.test("text put from a huge file is journalled although that file is spoiled at once", () => {
  const first = launch({ text: "one\ntwo\n", files: { log: LOG }, plugins: [] });
  first.e.buffer.replaceLines(1, 1, partOf(first.e, "log"));
  first.system.spoil("log");
  first.core.frame();
  first.system.advance(1);
  const { e } = launch({ system: first.system.restarted(), plugins: [] });
  const { text, torn } = e.journal.recover(e.journal.list()[0]);
  assert(`${text}` === `one\n${"a line of a log\n".repeat(50_000)}two\n` && !torn);
});

Deno.test("text that can no longer be read does not put later edits in the wrong place", () => {
  const first = launch({ files: { log: LOG }, plugins: [] });
  const buffer = first.e.buffers.create({ text: partOf(first.e, "log").concat("two\n") });
  buffer.insert(pos(50_000), "x");
  first.system.spoil("log");
  first.core.frame();
  const { e } = launch({ system: first.system.restarted(), plugins: [] });
  const recovered = e.journal.recover(e.journal.list()[0]);
  assert(`${recovered.text}` === `${"\n".repeat(50_000)}x\n`);
  assert(recovered.torn);
});

Deno.test("the changes to a huge log are recovered although it has grown", () => {
  const { first, e, text } = crash(LOG, ({ buffer }) => buffer.insert(pos(1), "x"), `${LOG}more\n`);
  first.core.diskChanged();
  first.core.frame();
  assert([...first.system.logs.values()][0].records.join().length < 1000);
  first.system.put("file.txt", `${LOG}more\nand more\n`);
  assert(e.journal.recover(e.journal.list()[0], e.buffer).complete);
  assert(text() === `${LOG.replace("\n", "\nx")}more\n`);
  first.system.put("file.txt", `A${LOG}`);
  assertEquals(e.journal.recover(e.journal.list()[0]).complete, false);
});

Deno.test("a huge file's journal takes the whole text when the file is replaced", () => {
  const { first, e } = crash(LOG, ({ buffer, buffers, journal }) => {
    buffers.save(buffer, { lines: { start: 0, end: 2 }, force: true });
    journal.preserve();
  });
  assert(`${e.journal.recover(e.journal.list()[0]).text}` === first.text());
});

Deno.test("a huge file that is truncated leaves the typing to be handed back", () => {
  const { e, core, system } = launch({ text: LOG, plugins: [] });
  e.buffer.insert(pos(0), "mine");
  core.frame();
  system.spoil("file.txt");
  e.journal.preserve();
  const { journal } = launch({ system: system.restarted(), plugins: [] }).e;
  assertEquals(`${journal.recover(journal.list()[0]).text}`, "--- at line 1, column 1\nmine\n");
});

Deno.test("a format that was set without modifying the buffer is recovered too", () => {
  const settings = [["fileformat", "unix"], ["fileformat", "mac"], ["fileencoding", "latin1"]];
  for (const [name, value] of settings) {
    const { first, e, system } = crash("café\n", (e, frame) => {
      e.buffer.options.set(name, value);
      e.buffer.modified = false;
      frame();
      e.files.write("dos.txt", "a\r\nb\r\nc\n");
      e.buffer.replaceLines(0, 0, e.files.readText("dos.txt", { fileformat: "unix" }));
    });
    assert(e.journal.recover(e.journal.list("file.txt")[0], e.buffer).complete, value);
    first.e.buffers.save(first.e.buffer, { path: "wanted" });
    e.buffers.save(e.buffer, { path: "got" });
    assertEquals(system.bytes("got"), system.bytes("wanted"), value);
  }
});

Deno.test("a plugin's savable buffer is journalled while it is modified", () => {
  for (const isSaved of [false, true]) {
    const { e } = crash("", ({ buffers }, frame) => {
      const buffer = buffers.create({ text: "a row\n", scratch: true });
      buffer.savable = true;
      buffer.insert(pos(0), "edited ");
      frame();
      buffer.modified = !isSaved;
    });
    const texts = e.journal.list().map((entry) => `${e.journal.recover(entry).text}`);
    assertEquals(texts, isSaved ? [] : ["edited a row\n"]);
  }
});
