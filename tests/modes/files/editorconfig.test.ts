import { assertEquals } from "@std/assert";
import { pos } from "../../../core/mod.ts";
import { matchesGlob } from "../../../modes/files/editorconfig/glob.ts";
import { launch } from "../../support/editor.ts";

const GLOBS: [glob: string, matching: string, others: string][] = [
  ["*.c", "/a.c /b/.c", "/a.cc /a.c/b"],
  ["b/*.c", "/b/a.c", "/x/b/a.c /b/x/a.c"],
  ["/a?", "/ab", "/a /x/ab"],
  ["a/**/z", "/a/z /a/b/c/z", "/az /a/bz"],
  ["**/z", "/z /a/z", "/az"],
  ["a**z", "/az /a/b/z", "/a"],
  ["[a-c][!x]", "/ay /c-", "/dy /ax"],
  ["[a\\-c]", "/- /c", "/b"],
  ["a[b/]c", "/a[b/]c", "/abc"],
  ["*.{js,{c,h}pp,}", "/a.js /a.hpp /a.", "/a.c"],
  ["{one}{", "/{one}{", "/one{"],
  ["{a\\,b,c}\\*", "/a,b* /c*", "/a* /cx"],
  ["f{-2..12}", "/f-2 /f0 /f12", "/f13 /f-3 /f01 /f"],
  ["*{10..12}", "/a110 /12", "/13 /1"],
  ["(a+)", "/(a+)", "/aa"],
  ["[z-a]", "", "/z"],
];

Deno.test("the patterns of sections", () => {
  for (const [glob, matching, others] of GLOBS) {
    const paths = `${matching} ${others}`.trim().split(" ");
    assertEquals(paths.filter((path) => matchesGlob(glob, path)).join(" "), matching, glob);
  }
});

Deno.test("nearer files and later sections win, up to the root, over what is detected", () => {
  const { e } = launch({
    open: ["src/a.ts"],
    text: "{\n\ta;\n}\n",
    files: {
      "/home/user/.editorconfig": "[*]\ntab_width = 7",
      ".editorconfig": "\ufeffroot = TRUE\r\n; note\r\n[*]\r\nindent_style = Space\r\n" +
        "indent_size = 2\r\nmax_line_length = 70\r\n[src/*.ts]\r\nindent_size = 3\r\n",
      "src/.editorconfig": "nonsense\n[*.ts]\nmax_line_length = unset\n[*.py]\nindent_size = 9\n",
    },
  });
  const names = ["expandtab", "shiftwidth", "tabstop", "textwidth"];
  assertEquals(names.map((name) => e.options.get(name)), [true, 3, 3, 0]);
  e.options.set("filetype", "c");
  assertEquals(e.options.get("expandtab"), true);
});

function saved(settings: string, text: string | undefined, line: number, typed: string) {
  const files = { ".editorconfig": `[*]\n${settings.replaceAll(" ", "\n")}` };
  const { e, system } = launch({ open: ["a.txt"], text, files });
  assertEquals(e.buffer.modified, false);
  e.buffer.insert(pos(line, Infinity), typed);
  e.buffers.save(e.buffer);
  return system.text("a.txt");
}

Deno.test("line endings and the charset are for new files only", () => {
  const settings = "end_of_line=crlf charset=utf-8-bom insert_final_newline=false";
  assertEquals(saved(settings, undefined, 0, "a\nb"), "\ufeffa\r\nb");
  assertEquals(saved(settings, "a\n", 0, "\nb"), "a\nb\n");
});

Deno.test("saving tidies only the lines that were changed", () => {
  const settings = "trim_trailing_whitespace=true insert_final_newline=true";
  assertEquals(saved(settings, "a \r\nb\nd\nc ", 1, "x \t\ny "), "a \r\nbx\ny\nd\nc ");
  assertEquals(saved(settings, "a \nb", 1, "x "), "a \nbx\n");
});

Deno.test("a pattern with many ways to match does not keep a file from opening", () => {
  const name = "a".repeat(60), patterns = ["*a".repeat(30), "{a,a}".repeat(60), "*".repeat(99)];
  const sections = patterns.map((glob) => `[${glob}]\ntab_width = 3\n[${glob}b]\ntab_width = 5\n`);
  const { e } = launch({ open: [name], files: { ".editorconfig": sections.join("") } });
  assertEquals(e.options.get("tabstop"), 3);
});
