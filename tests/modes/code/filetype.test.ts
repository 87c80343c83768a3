import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const CASES: [name: string, text: string, filetype: string][] = [
  ["a.d.ts", "", "typescript"],
  ["A.PY", "", "python"],
  ["a.C", "", "cpp"],
  ["a.c.orig", "", "c"],
  ["Dockerfile.dev", "", "dockerfile"],
  ["CMakeLists.txt", "", "cmake"],
  [".git/COMMIT_EDITMSG", "", "gitcommit"],
  [".git/config", "", "dosini"],
  [".bashrc", "", "sh"],
  ["run", "#!/bin/sh -e", "sh"],
  ["run", "#! /usr/bin/python3.12", "python"],
  ["run", "#!/usr/bin/env -S A=b deno run", "typescript"],
  ["run.rb", "#!/bin/sh", "ruby"],
  ["out", "diff --git a/b b/b", "diff"],
  ["a.txt", "#!/bin/sh", ""],
  ["notes", "# vim: ft=python", "python"],
  ["a.zig", "", "zig"],
  ["a.R", "", "r"],
  ["a.ps1.bak", "", "ps1"],
  ["a.php", "", "php"],
  ["a.blade.php", "", "blade"],
  ["a.csproj", "", "xml"],
  ["Justfile", "", "just"],
  ["run", "#!/usr/bin/env elixir", "elixir"],
  ["a.ex|.exs|", "", ""],
  ["constructor", "", ""],
];

Deno.test("the file type follows from the name, then from the first line", () => {
  for (const [name, text, filetype] of CASES) {
    assertEquals(launch({ open: [name], text }).e.options.get("filetype"), filetype, name);
  }
});

Deno.test("saving under a new name detects again, unless the user chose the type", () => {
  const { e } = launch();
  const saveAs = (path: string) => {
    e.buffer.path = path;
    e.buffers.save(e.buffer);
    return e.options.get("filetype");
  };
  assertEquals([saveAs("a.py"), saveAs("a.go")], ["python", "go"]);
  e.options.set("filetype", "lua");
  assertEquals(saveAs("a.rs"), "lua");
});

Deno.test("a script's language wins, until the script is unloaded", () => {
  const { e } = launch();
  e.plugins.load("mine", (e) => e.languages.define("mine", { extensions: ["h"] }));
  assertEquals(e.languages.detect("a.h"), "mine");
  e.plugins.unload("mine");
  assertEquals(e.languages.detect("a.h"), "c");
});

Deno.test("a script can take a file from the catalogue, or change one of its languages", () => {
  const { e } = launch(),
    detected = () => ["a.nix", "a.zig", "a.z"].map((name) => e.languages.detect(name));
  e.plugins.load("mine", (e) => {
    e.languages.define("mine", { extensions: ["nix"] });
    e.languages.define("zig", { ...e.languages.find("zig"), extensions: ["z"] });
  });
  assertEquals(detected(), ["mine", undefined, "zig"]);
  e.plugins.unload("mine");
  assertEquals(detected(), ["nix", "zig", undefined]);
});
