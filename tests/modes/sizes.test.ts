import { assertEquals } from "@std/assert";
import { launch } from "../support/editor.ts";

const SCENES = [
  ":vs 日本語.txt<CR>:sp<CR>",
  ":set <Tab><Tab>",
  "日本語 and a line that is wider than the screen<Left><C-r>",
  "<Esc><Esc>:set all<CR>",
  "G",
  "q:nonesuch<CR>",
  ":pick commands<CR>w<Up>",
  "<Esc>:Explore<CR><C-w>j<C-w>l<C-w>r<C-w>_",
];

Deno.test("everything draws and takes clicks at every small size", async () => {
  const { e, core, type, mouse, settle, screen } = launch();
  for (const keys of SCENES) {
    type(keys);
    await settle();
    for (const width of [1, 2, 3, 7, 200]) {
      for (const height of [1, 2, 3, 5, 70]) {
        core.resize(width, height);
        assertEquals(screen().length, height);
      }
    }
  }
  for (const [width, height] of [[1, 1], [2, 3], [5, 4]]) {
    core.resize(width, height);
    for (const key of ["<LeftMouse>", "<LeftDrag>", "<ScrollWheelDown>"]) {
      for (let cell = 0; cell < width * height; cell++) mouse(key, cell % height, cell % width);
    }
  }
  // A fault is reported with its stack, which no refusal has.
  assertEquals(e.messages.filter(({ text }) => text.includes("    at ")), []);
});
