import { assertEquals, assertMatch } from "@std/assert";
import { nameFor, sourceOf } from "../../../modes/self/packages/sources.ts";
import { launch } from "../../support/editor.ts";

const SAMPLE = Deno.readTextFileSync(new URL("../../formats/packages-1.lock", import.meta.url));

function said(lock: string, line: string, restricted = false) {
  const { e, type, lastMessage } = launch({ restricted });
  e.files.makeFolder("~/.e");
  e.files.write("~/.e/packages.lock", lock);
  type(`:package ${line}<CR>`);
  assertEquals(e.files.read("~/.e/packages.lock"), lock);
  return lastMessage()!;
}

Deno.test("a lock file of version 1 is read", () => {
  assertEquals(said(SAMPLE, "list").split("\n"), [
    "mine     6a1f0c9  ~/src/mine  (needs :package sync)",
    "shout    0123456  https://example.org/shout.git#v1  (needs :package sync)",
    "whisper  2.1.0    @someone/whisper@^2  (needs :package sync)",
  ]);
});

Deno.test("a package's own pin of version 1 is read, and one that is not understood is not", () => {
  const pin = Deno.readTextFileSync(new URL("../../formats/package-pin-1.json", import.meta.url));
  const listed = (pin: string, lock: string) => {
    const { e, type, lastMessage } = launch();
    e.files.makeFolder("~/.e/packages/shout");
    e.files.write("~/.e/packages/shout/.e-pin.json", pin);
    if (lock) e.files.write("~/.e/packages.lock", lock);
    type(":package list<CR>");
    return lastMessage()!.split("\n").find((row) => row.startsWith("shout"))!;
  };
  assertMatch(listed(pin, SAMPLE), /0123456 .*#v1 {2}\(not loaded\)/);
  // `:package sync` would remove one that it took for its own.
  for (const other of [pin.replace('"version": 1', '"version": 2'), '{"version": 1, "pin": 7}']) {
    assertMatch(listed(other, ""), /put there by you/);
  }
});

Deno.test("a lock file that is newer or damaged is refused, and stays as it is", () => {
  assertMatch(said(SAMPLE.replace('"version": 1', '"version": 2'), "remove mine"), /newer e/);
  assertMatch(said(SAMPLE.slice(9), "add x"), /packages.lock is not a valid JSON/);
  assertMatch(said(SAMPLE.replace('"mine"', '"../mine"'), "sync"), /bad entry: \.\.\/mine/);
  assertMatch(said(SAMPLE.replace("https:", "--upload-pack="), "sync"), /bad entry: shout/);
  assertMatch(said(SAMPLE, "remove ../.."), /There is no package/);
  assertMatch(said(SAMPLE, "add --help"), /no git URL, folder or npm name/);
  assertMatch(said(SAMPLE, "sync", true), /--restricted/);
});

Deno.test("a source's kind and name follow from how it is written", () => {
  const { e } = launch({ files: { "here/mod.ts": "" } });
  const wanted = {
    "git+https://example.org/a/b.git#v2": "git https://example.org/a/b.git v2 b",
    "me@example.org:c": "git me@example.org:c  c",
    "@scope/d@^1.2": "npm @scope/d@^1.2  d",
    "npm:here": "npm here  here",
  };
  for (const [given, parts] of Object.entries(wanted)) {
    const source = sourceOf(e, given), name = nameFor(source, given[0] === "@" && "@scope/d");
    assertEquals([source.kind, source.source, source.ref, name].join(" "), parts);
  }
  assertEquals(sourceOf(e, "here").kind, "folder");
});
