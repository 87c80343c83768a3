import { assert, assertEquals } from "@std/assert";
import { formatKeys } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

const LISTS = {
  commands: (e) => e.commands.list().map(({ name, doc, owner }) => [name, doc, owner]),
  options: (e) => e.options.list().map(({ name, owner }) => [name, owner, e.options.get(name)]),
  modes: (e) => e.modes.list().map(({ name }) => name),
  ex: (e) => e.ex.list().map(({ name, owner }) => [name, owner]),
  registers: (e) => e.registers.names(),
  maps: (e) => e.keys.maps(),
  plugins: (e) => e.plugins.list(),
  bindings: (e) =>
    e.keys.bindings().map(({ mode, keys, run, owner }) =>
      `${mode} ${formatKeys(keys)} ${run} ${owner}`
    ),
};
const start = (eager: boolean) => launch({ text: "let a;\n", open: ["a.ts"], eager });

for (const [name, list] of Object.entries(LISTS)) {
  Deno.test(`the ${name} are the same whether plugins load at once or on use`, () => {
    assertEquals(list(start(false).e).toSorted(), list(start(true).e).toSorted());
  });
}

Deno.test("every key and abbreviation leads where it does when plugins load at once", () => {
  const eager = start(true).e;
  // In both directions, since what is reached first must not decide what hides what.
  for (const order of ["slice", "toReversed"]) {
    const { e } = start(false),
      found = (e, mode, keys) => {
        const { binding, isPrefix } = e.keys.lookup(mode, keys);
        return [mode, keys, `${binding?.run}`, isPrefix];
      };
    for (const { mode, keys } of eager.keys.bindings()[order]()) {
      assertEquals(found(e, mode, keys), found(eager, mode, keys));
    }
  }
  const { e } = start(false);
  e.ex.define("sor[cery]", { doc: "", run: () => e.message("mine") });
  e.ex("sor");
  assertEquals(e.messages, []);
});

Deno.test("what a script registers stays over a plugin that loads after it", () => {
  const { e, type, text } = launch({ text: "b\na\n" }), heard: string[] = [];
  e.keys.bind("normal", "<C-w>s", () => heard.push("key"));
  e.ex.define("sor[t]", { doc: "", run: () => heard.push("command") });
  e.commands.list();
  type("<C-w>s:sort<CR>");
  assertEquals([heard, text(), e.windows.list().length], [["key", "command"], "b\na\n", 1]);
});

Deno.test("a plugin that is turned off before its first use stays off, until it is turned on", () => {
  const { e, type } = launch({ text: "a\n" });
  e.plugins.unload("windows");
  assertEquals([e.commands.find("ex.split"), e.keys.lookup("normal", "<C-w>").binding], [
    undefined,
    undefined,
  ]);
  e.plugins.load("windows");
  type("<C-w>s");
  assertEquals(e.windows.list().length, 2);
});

Deno.test("a launch and a motion leave most of the plugins' code alone", () => {
  const { core: { deferred }, type } = start(false);
  type("G");
  const waiting = deferred.index.blocks.filter((_, number) => deferred.isWaiting(number));
  assert(waiting.length > 0.75 * deferred.index.blocks.length);
});

Deno.test("turning a plugin off leaves the others as if they had loaded at once", () => {
  const left = (plugin: string, eager: boolean) => {
    const { e } = start(eager);
    e.plugins.unload(plugin);
    return [LISTS.commands(e).map(([name]) => name).toSorted(), e.messages];
  };
  for (const plugin of ["ex", "prompt", "vi", "picker", "quickfix"]) {
    assertEquals(left(plugin, false), left(plugin, true), plugin);
  }
});

Deno.test("a plugin that is turned on again does not wait for an event that has passed", () => {
  const { e } = launch();
  e.options.set("keymap", "emacs");
  e.plugins.unload("emacs");
  e.plugins.load("emacs");
  assert(e.has("emacs"));
});

Deno.test("a keymap's listeners come after those that a script added before it was chosen", () => {
  const { e, type } = launch({ text: "a\n" }), heard: string[] = [];
  for (const name of ["mode", "viperstate"] as const) {
    e.addEventListener(name, () => heard.push(name));
  }
  e.options.set("keymap", "viper");
  heard.length = 0;
  type("i");
  assertEquals(heard, ["mode", "viperstate"]);
});
