import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { IgnorePatterns } from "../../core/search/patterns.ts";
import { launch } from "../support/editor.ts";
import { Home } from "../support/terminal.ts";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

function filesIn(files: Record<string, string>, folder = "."): string[] {
  const { e } = launch({ files, plugins: [] });
  return [...e.files.walk(folder)].filter((path) => path !== undefined);
}

Deno.test("the walk honours .gitignore files at every level", () => {
  const files = {
    ...empty("a.log", "A.LOG", "top", "...", "out/x", ".git/config"),
    ...empty("src/b.log", "src/keep.log", "src/top", "src/out", "src/own", "lib/own", "lib/out/y"),
    ".gitignore": "\ufeff*.log\r\n# note\r\n/top\r\nout/\r\n.gitignore  \r\n",
    "src/.gitignore": "!keep.log\nown\n",
    "lib/.gitignore": "!out/\n",
  };
  assertEquals(
    filesIn(files),
    ["...", "A.LOG", "lib/own", "src/keep.log", "src/out", "src/top", "lib/out/y"],
  );
});

Deno.test("the rules above the working directory count inside a repository", () => {
  const files = { ...empty("src/a.log", "src/b", "src/c", "out/d"), ".gitignore": "*.log\nout\n" };
  assertEquals(filesIn(files, "src"), ["a.log", "b", "c"]);
  const repository = { ...files, ".git/info/exclude": "c\n" };
  assertEquals(filesIn(repository, "src"), ["b"]);
  assertEquals(filesIn(repository, "out"), ["d"]);
});

Deno.test("a repository inside another has its own rules, and a worktree its repository's", () => {
  const files = {
    ...empty("a.log", "in/a.log", "in/b", "tree/b", "tree/c"),
    ".gitignore": "*.log\n.gitignore\n",
    ".git/info/exclude": "c\n",
    ".git/worktrees/tree/commondir": "../..\n",
    "in/.git/info/exclude": "b\n",
    "tree/.git": "gitdir: ../.git/worktrees/tree\n",
  };
  assertEquals(filesIn(files), ["in/a.log", "tree/b"]);
});

Deno.test("the global ignore file is the one that git's settings name last", () => {
  const files = { ...empty("a", "b", "c", ".git/HEAD"), "/home/user/.config/git/ignore": "a\n" };
  assertEquals(filesIn(files), ["b", "c"]);
  const user = {
    ...files,
    "/home/user/.gitconfig": "[include]\n\tpath = more\n\tpath = .gitconfig\n",
    "/home/user/more": '[Core]\n  excludesFile = "~/my #1" ; note\n[x]\nexcludesfile = no\n',
    "/home/user/my #1": "b\n",
  };
  assertEquals(filesIn(user), ["a", "c"]);
  assertEquals(filesIn({ ...user, ".git/info/exclude": "!b\n" }), ["a", "b", "c"]);
  const own = { ".git/config": "[core] excludesfile = .git/x\n", ".git/x": "c" };
  assertEquals(filesIn({ ...user, ...own }), ["a", "b"]);
});

Deno.test("random ignore files leave the files that git leaves", async () => {
  const parts = "a b ab . * ** ? / / [ab] [!a] [a-b] [b-a] []a] [[:alpha:]] [ \\a \\ ! ! {a,b}";
  const pattern = fc.array(fc.constantFrom(" ", ...parts.split(" ")), {
    minLength: 1,
    maxLength: 4,
  });
  const text = fc.array(pattern.map((it) => it.join("")), { maxLength: 4 }).map((it) =>
    it.join("\n")
  );
  const paths = ["a.b", "b", "a/a", "a/ab/b.a", "a/b/ab", "ab/a/b", "ab/b"];
  const cases = fc.sample(fc.tuple(text, text), { seed: 1, numRuns: 200 });
  const files = Object.fromEntries(cases.flatMap(([outer, inner], n) => [
    ...paths.map((path) => [`${n}/${path}`, ""]),
    [`${n}/.gitignore`, outer],
    [`${n}/a/.gitignore`, inner],
  ]));
  await using home = new Home(files);
  const git = "git init -q && git ls-files --others --exclude-standard";
  const listed = (await home.run(["-c", git], { program: "sh" })).stdout.split("\n");
  cases.forEach((texts, n) => {
    const own = Object.entries(files).filter(([path]) => path.startsWith(`${n}/`));
    const expected = listed.filter((path) => path.startsWith(`${n}/`));
    assertEquals(filesIn(Object.fromEntries(own)).sort(), expected.sort(), JSON.stringify(texts));
  });
});

Deno.test("of thousands of patterns, the last that matches decides", () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `f${n}`);
  const patterns = new IgnorePatterns([...lines, "!f1*", "f12"].join("\n"));
  const verdicts = ["f2999", "f10", "f12", "g"].map((name) => patterns.ignores(name, name, false));
  assertEquals(verdicts, [true, false, true, undefined]);
});

Deno.test("a pattern with many stars is not tried in every way that it could fit", () => {
  const ignores = (pattern: string, path: string) =>
    new IgnorePatterns(pattern).ignores(path, path.split("/").at(-1)!, false);
  assertEquals(ignores(`${"*a".repeat(400)}\n`.repeat(100), "b"), undefined);
  const stars = `${"*a".repeat(20)}*b`, folders = `${"**/a*a*/".repeat(20)}b`;
  assertEquals([..."bc"].map((end) => ignores(stars, "a".repeat(80) + end)), [true, undefined]);
  assertEquals(
    [..."bc"].map((end) => ignores(folders, "aaa/x/".repeat(60) + "aa/" + end)),
    [true, undefined],
  );
});
