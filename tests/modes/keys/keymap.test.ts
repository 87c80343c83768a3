import { assertEquals, assertThrows } from "@std/assert";
import { type Editor, Failure } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";

function registered(e: Editor) {
  return {
    commands: e.commands.list(),
    bindings: e.keys.bindings(),
    maps: e.keys.maps(),
    modes: e.modes.list(),
    options: e.options.list(),
    services: [e.has("emacs"), e.has("viper")],
    mode: e.mode,
    marks: e.buffer.marks.size,
  };
}

Deno.test("with vi's keys, Emacs and Viper register nothing", () => {
  const { e } = launch(), { commands, bindings, modes, options } = registered(e);
  const owners = [...commands, ...bindings, ...modes, ...options].map(({ owner }) => owner);
  assertEquals(owners.filter((owner) => /emacs|viper|keymap/.test(owner)), ["keymap"]);
});

Deno.test("switching back to vi leaves nothing behind", () => {
  const { e, type, system, screen } = launch({ text: "one two\n" });
  const before = registered(e), status = screen().at(-2);
  for (const keymap of ["emacs", "viper", "emacs"] as const) e.options.set("keymap", keymap);
  type("<C-Space>");
  assertEquals(system.patience, 3);
  e.options.set("keymap", "vi");
  assertEquals(registered(e), before);
  assertEquals([system.patience, screen().at(-2), e.window.selection], [1, status, undefined]);
});

Deno.test("a switch applies to the very next key", () => {
  const { type, text } = launch({ text: "one two three four\n" });
  type(":set keymap=emacs<CR><M-d><M-x>set keymap=viper<CR>x<M-d>:set keymap=vi<CR>xdw");
  assertEquals(text(), "four\n");
});

Deno.test("ctrlc=cancel keeps its three presses", () => {
  const { e, system } = launch();
  e.options.set("keymap", "emacs");
  e.options.set("ctrlc", "exit");
  assertEquals(system.patience, 3);
  e.options.set("ctrlc", "cancel");
  e.options.set("keymap", "vi");
  assertEquals(system.patience, 3);
});

Deno.test("a script's bindings win, though they were made before the switch", () => {
  const { e, type } = launch({ text: "one\n" }), pressed: string[] = [];
  e.plugins.load("~/.e.ts", (own) => {
    for (const [mode, key] of [["emacs", "<C-k>"], ["normal", "\\"], ["prompt", "<C-a>"]]) {
      own.keys.bind(mode, key, () => pressed.push(mode));
    }
    own.options.set("keymap", "viper");
  });
  type("\\<C-z><C-k><M-x><C-a>");
  assertEquals(pressed, ["normal", "emacs", "prompt"]);
});

Deno.test("a keymap whose plugin is off is refused", () => {
  const { e } = launch();
  e.plugins.unload("vi");
  assertThrows(() => e.options.set("keymap", "viper"), Failure, "needs the vi plugin");
  e.options.set("keymap", "emacs");
  assertThrows(() => e.options.set("keymap", "vi"), Failure, "needs the vi plugin");
  assertEquals(e.mode, "emacs");
});

Deno.test("unloading the emacs plugin gives vi's keys back", () => {
  const { e } = launch();
  e.options.set("keymap", "emacs");
  e.plugins.unload("emacs");
  assertEquals([e.mode, e.has("emacs")], ["normal", false]);
});
