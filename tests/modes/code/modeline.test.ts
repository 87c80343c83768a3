import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const NAMES = [
  "filetype",
  "tabstop",
  "shiftwidth",
  "expandtab",
  "textwidth",
  "foldmethod",
  "shell",
];
const FILLER = "text\n".repeat(30_000);

function setBy(text: string): string {
  const { e } = launch({ text });
  assertEquals(e.messages, []);
  return NAMES.filter((name) => e.origins.lastSet(name)?.plugin === "modeline")
    .map((name) => `${name}=${e.options.get(name)}`).join(" ");
}

Deno.test("Vim's and Emacs's settings are read, at both ends", () => {
  const cases = {
    "/* vim: set ts=3 noet: tw=9 */\n": "tabstop=3 expandtab=false",
    [`${FILLER}# vi:ft=python:sw=3 fdm=marker\n`]: "filetype=python shiftwidth=3 foldmethod=marker",
    "# vim>700: ts=3\n# vim<700: sw=3\n": "tabstop=3",
    "#!/bin/sh\n# -*- Mode: C++; c-basic-offset: 3; indent-tabs-mode: nil -*-\n":
      "filetype=cpp shiftwidth=3 expandtab=true",
    "% -*-python-*-\n": "filetype=python",
    [`${FILLER}/* Local Variables: */\n/* eval: (x) */\n/* fill-column: 60 */\n/* End: */\n`]:
      "textwidth=60",
  };
  for (const [text, wanted] of Object.entries(cases)) assertEquals(setBy(text), wanted);
});

Deno.test("other options, bad values and what only looks like a modeline are ignored", () => {
  for (
    const text of [
      "# vim: shell=rm ts=9999 sw=x tw=-1 et=1 fdm=expr ft=../x ft=constructor fde=system('x')\n",
      "ex: ts=3\nnovim: ts=3\n# vim: set ts=3\n# Vim: ts=3\n",
      `${"\n".repeat(5)}# vim: ts=3${"\n".repeat(6)}`,
      "\n-*- tab-width: 3 -*-\n# Local Variables:\n# tab-width: 3\n",
    ]
  ) assertEquals(setBy(text), "");
});

Deno.test("modelines can be turned off, and in --batch must be turned on", () => {
  const files = { "b.txt": "a\n# vim: ts=3 fdm=indent\n" };
  const { e, type } = launch({ text: "", files });
  type(":e b.txt<CR>");
  assertEquals(e.origins.lastSet("ts"), { plugin: "modeline", path: e.buffer.path, line: 2 });
  type(":e file.txt<CR>");
  assertEquals(e.options.get("foldmethod"), "manual");
  type(":bd b.txt<CR>:set nomodeline<CR>:e b.txt<CR>");
  assertEquals(e.options.get("tabstop"), 8);
  const batch = launch({ files, open: ["b.txt"], batch: true }).e;
  assertEquals(batch.options.get("tabstop"), 8);
  batch.ex("set modeline");
  assertEquals(batch.options.get("tabstop"), 3);
});
