import { assert, assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const STORE = "/home/user/.local/state/e/trust.json";
const files = { ".git/HEAD": "", "src/a.ts": "", "vendor/.git/HEAD": "", "vendor/b.ts": "" };
const start = (setup = {}) => launch({ files, open: ["src/a.ts"], ...setup });

Deno.test(":trust remembers the repository's root for later runs, until :untrust", () => {
  const { e, system } = start(), heard = [];
  e.addEventListener("trust", ({ project, trusted }) => heard.push([project, trusted]));
  assertEquals(e.trust.allows(), false);
  e.ex("trust");
  const later = start({ system: system.restarted() }).e;
  assertEquals([later.trust.allows(), later.trust.allows("vendor/b.ts")], [true, false]);
  e.ex("untrust");
  assertEquals(later.trust.allows(), false);
  assertEquals(heard, [["/home/user/project", true], ["/home/user/project", false]]);
});

Deno.test("--trust stores nothing, and --restricted overrules all trust", () => {
  const { e, system } = start({ trust: true });
  assertEquals([e.trust.allows(), e.trust.allows("/tmp/x"), system.text(STORE)], [
    true,
    false,
    undefined,
  ]);
  e.ex("trust");
  const restricted = start({ system: system.restarted(), trust: true, restricted: true });
  restricted.type(":trust<CR>");
  assertEquals(restricted.lastMessage(), "--restricted trusts no project");
  assertEquals(restricted.e.trust.allows(), false);
});

Deno.test("trusting the home folder trusts none of its folders", () => {
  const { e } = launch({ files: { "/home/user/Downloads/x.py": "" }, open: ["/home/user/.e.ts"] });
  e.ex("trust");
  assertEquals([e.trust.allows(), e.trust.allows("/home/user/Downloads/x.py")], [true, false]);
});

Deno.test("trust is offered once for a project", () => {
  const { e, system } = start();
  e.trust.offer("start clangd");
  e.trust.offer("start gopls");
  system.advance(1);
  assertEquals(e.messages.map(({ text }) => text), [
    ":trust would start clangd in /home/user/project",
  ]);
});

Deno.test("the first format opens, a damaged list trusts nothing, and a newer one is kept", () => {
  const sample = Deno.readTextFileSync(new URL("../../formats/trust-1.json", import.meta.url));
  const stored = (json) => start({ files: { ...files, [STORE]: json } });
  assert(stored(sample).e.trust.allows());
  for (const json of ["{", "null", '{"version":1,"projects":7}']) {
    assert(!stored(json).e.trust.allows());
  }
  const { type, system, lastMessage } = stored('{"version":2}');
  type(":trust<CR>");
  assert(lastMessage().endsWith("was written by a newer e"));
  assertEquals(system.text(STORE), '{"version":2}');
});
