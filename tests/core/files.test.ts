import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { concat } from "../../core/bytes.ts";
import { pos } from "../../core/mod.ts";
import { READ_WHOLE } from "../../core/file/load.ts";
import { launch } from "../support/editor.ts";

const bytes = (text: string) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const open = (text: string | Uint8Array) => launch({ text, plugins: [] });
const same = (a: Uint8Array, b: Uint8Array) =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

const CASES: [name: string, file: string, shown: string, saved: string][] = [
  ["UTF-8", "\xc3\xa9\n", "é\n", "\xc3\xa9\n\xc3\xbc\n"],
  ["UTF-8 with a BOM", "\xef\xbb\xbfa\n", "a\n", "\xef\xbb\xbfa\n\xc3\xbc\n"],
  ["UTF-16 LE", "\xff\xfea\0\r\0\n\0", "a\n", "\xff\xfea\0\r\0\n\0\xfc\0\r\0\n\0"],
  ["UTF-16 BE", "\xfe\xff\0a\0\n", "a\n", "\xfe\xff\0a\0\n\0\xfc\0\n"],
  ["UTF-16 without a BOM", "a\0b\0c\0\n\0", "abc\n", "a\0b\0c\0\n\0\xfc\0\n\0"],
  ["Windows-1252", "\x93caf\xe9\x94\n", "“café”\n", "\x93caf\xe9\x94\n\xfc\n"],
  ["CRLF", "a\r\nb\r\n", "a\nb\n", "a\r\n\xc3\xbc\r\nb\r\n"],
  ["CR", "a\rb\r", "a\nb\n", "a\r\xc3\xbc\rb\r"],
  ["mixed endings", "a\r\nb\nc\r\n", "a\nb\nc\n", "a\r\n\xc3\xbc\r\nb\nc\r\n"],
  ["no final newline", "a\nb", "a\nb\n", "a\n\xc3\xbc\nb"],
  ["NULs and invalid bytes", "\0\xff\xc3\n", "\0\udcff\udcc3\n", "\0\xff\xc3\n\xc3\xbc\n"],
];

for (const [name, file, shown, saved] of CASES) {
  Deno.test(`${name}: shown as text, and a new line is spelled like the rest`, () => {
    const { e, system, text } = open(bytes(file));
    assertEquals(text(), shown);
    e.buffer.replaceLines(1, 1, ["ü"]);
    e.buffers.save(e.buffer);
    assertEquals(system.bytes("file.txt"), bytes(saved));
  });
}

Deno.test("any bytes survive being edited everywhere and changed back", () => {
  const tricky = [
    "\r",
    "\n",
    "\r\n",
    "\0",
    "a",
    "\xc3\xa9",
    "\xf0\x9f\x99\x82",
    "\xed\xa0\x80",
    "\xef\xbb\xbf",
    "\xff\xfe",
  ];
  const part = fc.oneof(fc.constantFrom(...tricky).map(bytes), fc.uint8Array({ maxLength: 3 }));
  const padding = fc.constantFrom(0, 0, 65520, 65530);
  const encoding = fc.constantFrom(
    undefined,
    undefined,
    "utf-8",
    "latin1",
    "shift_jis",
    "koi8-r",
    "gbk",
  );
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 24, size: "max" }),
      padding,
      encoding,
      (parts, pad, encoding) => {
        const file = concat([new Uint8Array(pad).fill(0x61), ...parts]);
        const { e, system } = open(file), { buffer } = e;
        e.buffers.reload(buffer, { encoding });
        for (let line = 0; !buffer.text.isEmpty && buffer.text.hasLine(line); line++) {
          for (const at of [pos(line), buffer.text.clamp(pos(line, Infinity))]) {
            buffer.delete(
              at,
              buffer.insert(at, "x"),
            );
          }
        }
        e.buffers.save(buffer);
        assert(same(system.bytes("file.txt")!, file));
      },
    ),
    { seed: 4, numRuns: 600 },
  );
});

Deno.test("a double-byte encoding is read and written", () => {
  const { e, system, text } = open(bytes("\x93\xfa\x96\x7b\n"));
  e.buffers.reload(e.buffer, { encoding: "sjis" });
  assertEquals(text(), "日本\n");
  e.buffers.reload(e.buffer);
  e.buffer.insert(pos(0, 2), "語");
  e.buffers.save(e.buffer);
  assertEquals(system.bytes("file.txt"), bytes("\x93\xfa\x96\x7b\x8c\xea\n"));
});

Deno.test("a character that the encoding lacks stops the save, with its place and the way out", () => {
  const { e, system } = open(bytes("caf\xe9\r\nab\r\n"));
  e.buffer.insert(pos(1, 1), "漢");
  assertThrows(
    () => e.buffers.save(e.buffer),
    Error,
    "Cannot save file.txt: windows-1252 cannot hold 漢 (U+6F22) at line 2, column 2; remove it, or if the rest reads rightly, :set fileencoding=utf-8",
  );
  assertEquals([system.bytes("file.txt"), e.buffer.modified], [bytes("caf\xe9\r\nab\r\n"), true]);
  e.options.set("fileencoding", "utf-8");
  e.buffers.save(e.buffer);
  assertEquals(system.text("file.txt"), "café\r\na漢b\r\n");
});

Deno.test("setting fileformat makes mixed endings uniform", () => {
  const { e, system } = open("a\nb\r\nc\n");
  e.options.set("fileformat", "unix");
  assert(e.buffer.modified);
  e.buffers.save(e.buffer);
  assertEquals(system.text("file.txt"), "a\nb\nc\n");
});

Deno.test("an empty file stays empty, and one empty line stays a line", () => {
  for (const content of ["", "\n"]) {
    const { e, system } = open(content);
    e.buffers.save(e.buffer);
    assertEquals(system.text("file.txt"), content);
  }
});

Deno.test("a file that changed, is read-only or is another's needs force", () => {
  const { e, system } = open("mine\n");
  system.put("file.txt", "theirs\n");
  system.put("other.txt", "other\n");
  system.put("locked.txt", "locked\n", false);
  assertThrows(() => e.buffers.save(e.buffer), Error, "changed on disk");
  assertThrows(() => e.buffers.save(e.buffer, { path: "other.txt" }), Error, "exists");
  assertThrows(() => e.buffers.save(e.buffers.open("locked.txt")), Error, "read-only");
  assertEquals(system.text("file.txt"), "theirs\n");
  e.buffers.save(e.buffer, { force: true });
  assertEquals(system.text("file.txt"), "mine\n");
});

Deno.test("a reload can be undone", () => {
  const { e, system, text } = open("a\nb\nc\n");
  system.put("file.txt", "a\nB\nc\n");
  e.buffers.reload(e.buffer);
  assertEquals([text(), e.buffer.modified], ["a\nB\nc\n", false]);
  e.buffer.history.undo();
  assertEquals([text(), e.buffer.modified], ["a\nb\nc\n", true]);
});

Deno.test("a text that would read back differently can be saved again", () => {
  const { e, system } = open("a\nb");
  for (const text of ["\r", "\n"]) {
    e.buffer.insert(pos(Infinity, Infinity), text);
    e.buffers.save(e.buffer);
  }
  e.buffers.save(e.buffer);
  assertEquals(system.text("file.txt"), "a\nb\r\n");
});

Deno.test("a beforesave listener can edit, save, or cancel", () => {
  const { e, system } = open("a\n");
  e.addEventListener("beforesave", (event) => {
    e.buffer.insert(pos(0), "x");
    if (e.buffer.line(0) === "xa") e.buffers.save(e.buffer, { path: "copy" });
    else event.preventDefault();
  });
  e.buffers.save(e.buffer);
  assertThrows(
    () => e.buffers.save(e.buffer),
    Error,
    "Cannot save file.txt: a plugin cancelled it",
  );
  assertEquals([system.text("file.txt"), system.text("copy")], ["xa\n", "xa\n"]);
});

Deno.test("what is read to show progress does not get into the save of a huge file", () => {
  const text = "0123456789abcde\n".repeat(READ_WHOLE / 16 + 1);
  const { e, core, system } = launch({ text, plugins: [] }), { now } = Date;
  let shown = 0, clock = 0;
  e.addEventListener("progress", () => e.buffer.line(++shown * 5000));
  // It runs backwards, which must not keep the progress away either.
  Date.now = () => clock -= 10;
  try {
    core.turn(() => e.buffers.save(e.buffer, { path: "copy" }));
  } finally {
    Date.now = now;
  }
  assert(shown > 10);
  assert(system.text("copy") === text);
});
