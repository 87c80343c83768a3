import { assert, assertEquals, assertThrows } from "@std/assert";
import { type Color, Failure } from "../../../core/mod.ts";
import { DARK, EITHER, LIGHT } from "../../../modes/screen/theme/palettes.ts";
import { launch } from "../../support/editor.ts";
import { MemorySystem } from "../../support/memory-system.ts";

function luminance(color: Color): number {
  const cube = (step: number) => [0, 95, 135, 175, 215, 255][Math.floor((+color - 16) / step) % 6];
  const rgb = typeof color === "string"
    ? color.match(/\w\w/g)!.map((pair) => parseInt(pair, 16))
    : [36, 6, 1].map((step) => color < 232 ? cube(step) : 8 + 10 * (color - 232));
  const [r, g, b] = rgb.map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(a: Color, b: Color): number {
  const [low, high] = [a, b].map(luminance).sort();
  return (high + 0.05) / (low + 0.05);
}

Deno.test("every ink can be read on its page", () => {
  for (const name of Object.keys(EITHER) as (keyof typeof EITHER)[]) {
    for (const page of ["#000000", "#ffffff"] as const) {
      assert(contrast(EITHER[name], page) >= 3, name);
    }
    for (const palette of [DARK, LIGHT]) assert(contrast(palette[name], palette.page) >= 4.5, name);
  }
});

Deno.test(":colorscheme and background go together", () => {
  const { e, styleAt } = launch({ text: "a\n" });
  const state = () => [e.themes.current, e.options.get("background"), styleAt(0, 0).bg];
  e.ex("colorscheme dark");
  assertEquals(state(), ["dark", "dark", DARK.page]);
  e.ex("colorscheme default");
  assertEquals(state(), ["default", "auto", undefined]);
  e.ex("set background=dark");
  assertEquals(state(), ["default", "dark", undefined]);
  assertEquals(e.faces.get("syntax.string"), { fg: DARK.green });
  e.ex("colorscheme dark | set background=light");
  assertEquals(state(), ["light", "light", LIGHT.page]);
  assertThrows(() => e.ex("colorscheme nope"), Failure, "dark, default, light");
});

Deno.test("a script's theme goes when the script does, and a bad one changes nothing", () => {
  const { e, styleAt } = launch({ text: "a\n" });
  e.plugins.load("mine", (e) => {
    e.themes.define("mine", { faces: { normal: { bg: 17 } } });
    e.themes.define("bad", { faces: { normal: { bg: 18 }, status: { fg: "#x" } } });
    e.themes.current = "mine";
  });
  assertThrows(() => e.themes.current = "bad", RangeError);
  assertEquals([e.themes.current, styleAt(0, 0)], ["mine", { bg: 17 }]);
  e.plugins.unload("mine");
  assertEquals([e.themes.current, styleAt(0, 0)], ["default", {}]);
});

Deno.test("without colours, what marks a place still shows in every theme", () => {
  const { e } = launch({ system: Object.assign(new MemorySystem(), { colors: 0 }) });
  e.themes.define("mine", { faces: { selection: { bg: 4 } } });
  for (const name of e.themes.list()) {
    e.themes.current = name;
    for (const face of ["selection", "cursorline", "colorcolumn", "bracket", "menu", "search"]) {
      const { reverse, underline } = e.faces.get(face)!;
      assert(reverse || underline, `${face} in ${name}`);
    }
  }
});

Deno.test("with 16 colours, a menu differs from the status line, and a match from a selection", () => {
  const { e } = launch({ system: Object.assign(new MemorySystem(), { colors: 16 }) });
  for (const name of e.themes.list()) {
    e.themes.current = name;
    for (const face of ["menu", "menu.selected", "search.current"]) {
      const { reverse, bg } = e.faces.get(face)!;
      assert(!reverse && bg !== undefined, `${face} in ${name}`);
    }
  }
});
