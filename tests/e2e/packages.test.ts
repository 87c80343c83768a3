import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Home, ROOT } from "../support/terminal.ts";

const [PLUGIN, TEST] = [
  ...Deno.readTextFileSync(`${ROOT}/docs/packages.md`).matchAll(/```ts\n([^]*?)```/g),
]
  .map(([, code]) => code);

const says = (word: string) =>
  `export default (e) => e.ex.define("word", { doc: "", run: () => console.log(${word}) });`;
const has = (home: Home, name: string) =>
  [...Deno.readDirSync(`${home.path}/.e/packages`)].some((entry) => entry.name === name);
const batch = (home: Home, ...lines: string[]) =>
  home.run(["--batch", ...lines.flatMap((line) => line[0] === "-" ? [line] : ["-c", line])], {
    env: { npm_config_offline: "true" },
  });

async function commit(home: Home, subject: string) {
  const line =
    `cd repo && git init -q && git add . && git -c user.name=a -c user.email=a@b commit -qm '${subject}'`;
  assertEquals((await home.run(["-c", line], { program: "sh" })).status, 0);
}

Deno.test("a git package is pinned, updated on consent, synced elsewhere and removed", async () => {
  await using home = new Home({ "repo/mod.ts": says("1") });
  await commit(home, "First");
  const added = await batch(home, `package add file://${home.path}/repo`, "word");
  assertEquals(added.stdout, "1\n");
  assertMatch(added.stderr, /^Added repo [\da-f]{7}\n.*your authority/);
  assertEquals((await batch(home, "word")).status, 1);

  await using other = new Home({ ".e/packages.lock": home.read(".e/packages.lock") });
  home.write("repo/mod.ts", says("2"));
  await commit(home, "Say two");
  assertEquals((await batch(other, "package sync", "word")).stdout, "1\n");

  const refused = await batch(home, "package update", "--keys=n", "call package.load", "word");
  assertMatch(refused.stdout, /^repo: \w{7} -> \w{7}\n +\w+ Say two\n +changed mod.ts\n1\n$/);
  const updated = await batch(home, "call package.load", "package update repo", "--keys=y", "word");
  assertMatch(updated.stdout, /\n2\n$/);

  assertMatch(
    (await batch(home, "call package.load", "package remove repo", "word")).stderr,
    /Removed[^]*word/,
  );
  other.write(".e/packages.lock", home.read(".e/packages.lock"));
  other.write(".e/packages/own/mod.ts", "");
  await batch(other, "package sync");
  assertEquals([has(home, "repo"), has(other, "repo"), has(other, "own")], [false, false, true]);
});

Deno.test("npm gets a tarball and its dependencies, and runs no script", async () => {
  await using home = new Home();
  const scripts = Object.fromEntries(
    ["preinstall", "install", "postinstall", "prepare"].map((
      name,
    ) => [name, `touch ${home.path}/ran`]),
  );
  const dependencies = { twice: `file:${home.path}/twice`, e: "*" };
  home.write("twice/package.json", JSON.stringify({ name: "twice", version: "1.0.0", scripts }));
  home.write("twice/index.js", "module.exports = (n) => 2 * n;");
  home.write(
    "package/package.json",
    JSON.stringify({ name: "@me/word", version: "1.2.3", main: "lib/a.ts", scripts, dependencies }),
  );
  home.write("package/lib/a.ts", `import twice from "twice"; ${says("twice(21)")}`);
  await home.run(["-czf", "a.tgz", "package"], { program: "tar" });
  const { stdout, stderr } = await batch(home, "package add a.tgz", "word", "package list");
  assertEquals(stdout, "42\nword  1.2.3    ~/a.tgz\n", stderr);
  assertStringIncludes(home.read(".e/packages.lock"), "node_modules/twice");
  assert(![...Deno.readDirSync(home.path)].some(({ name }) => name === "ran"));
});

Deno.test("the manual's package passes its test, and loads before the init file, past broken ones", async () => {
  await using home = new Home({
    "shout/mod.ts": PLUGIN,
    "shout/test.ts": TEST,
    "shout/doc/shouting.md": "# Shouting\n\n## Volume\n\nVery loud.\n",
    ".e/packages/bad/mod.ts":
      'export default (e) => {\n  e.keys.map("normal", ":", "x");\n  e.nope();\n};',
    ".e/packages/empty/notes.txt": "",
    ".e.ts": 'export default (e) => e.ex("colorscheme loud");',
    "a.shout": "quiet\n",
  });
  assertEquals(await home.run(["-Q", "--run", "shout/test.ts"]), {
    status: 0,
    stdout: "",
    stderr: "",
  });
  assertEquals((await batch(home, "package add ./shout")).status, 0);
  assertMatch((await batch(home, "package add shout")).stderr, /shout is there already/);
  const editor = home.start(["a.shout"], { size: [120, 24] });
  await editor.shows(
    /Skipped the package bad: .*mod.ts:3: TypeError.*\nSkipped the package empty: it has no mod.ts/,
  );
  editor.type("<Esc>:shout<CR>:eval e.themes.current + ' ' + e.options.get('filetype')<CR>");
  await editor.shows(/QUIET[^]*loud shouting/);
  editor.type(":help volume<CR>");
  await editor.shows("Very loud.");

  home.write("shout/new.txt", "");
  await using other = new Home({
    ".e/packages.lock": home.read(".e/packages.lock"),
    "shout/mod.ts": "",
  });
  assertMatch(
    (await batch(other, "package sync")).stderr,
    /Cannot sync shout: ~\/shout has changed/,
  );
  assertEquals([...Deno.readDirSync(`${other.path}/.e/packages`)], []);
  assertMatch((await batch(home, "package update! shout")).stdout, /added +new.txt/);
});

Deno.test("when git has started e, a package's objects stay out of git's own repository", async () => {
  await using home = new Home({ "repo/mod.ts": says("1"), "theirs/keep": "" });
  await commit(home, "First");
  const env = { GIT_OBJECT_DIRECTORY: `${home.path}/theirs` };
  const add = `package add file://${home.path}/repo`;
  assertEquals((await home.run(["--batch", "-c", add, "-c", "word"], { env })).stdout, "1\n");
  assertEquals([...Deno.readDirSync(`${home.path}/theirs`)].map(({ name }) => name), ["keep"]);
});
