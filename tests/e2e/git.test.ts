import { assertEquals, assertStringIncludes } from "@std/assert";
import { BINARY, Home, ROOT } from "../support/terminal.ts";

const CONFIG = "[user]\nname = Ann\nemail = ann@example.com\n[init]\ndefaultBranch = trunk\n";

async function sh(home: Home, script: string): Promise<string> {
  const { status, stdout, stderr } = await home.run(["-ec", script], { program: "sh" });
  assertEquals(status, 0, stderr);
  return stdout;
}

/** A home in which `r` is a repository, and `script` has been run there. */
async function homeWith(script: string): Promise<Home> {
  const home = new Home({ ".gitconfig": CONFIG });
  await sh(home, `git init -q r; cd r; ${script}`);
  return home;
}

const ex = (home: Home, file: string, ...commands: string[]) =>
  home.run(["--batch", file, ...commands.flatMap((each) => ["-c", each])]);

Deno.test("signs follow typing and the index, and hunks are shown, reset and staged", async () => {
  await using home = await homeWith("seq 9 >f; git add f; git commit -qm First");
  const e = home.start(["r/f"]);
  await e.shows("trunk");
  e.type("jAx<Esc>jjonew<Esc>jjdd");
  await e.shows("  1\n~ 2x\n  3\n  4\n+ new\n_ 5\n  7\n");
  e.type("gg]c:hunk<CR>");
  await e.shows(/│ -2 .*\n.*│ \+2x /);
  e.type(":hunk reset<CR>]c:hunk stage<CR>");
  await e.shows("  1\n  2\n  3\n  4\n  new\n_ 5\n");
  assertEquals(await sh(home, "git -C r show :f | xargs"), "1 2 3 4 new 5 6 7 8 9\n");
  e.type(":blame<CR>");
  await e.shows(/Ann +4\nNot committed yet +new\n\w{7} [\d-]{10} Ann +_ 5/);
  await sh(home, "cd r; git reset -q; git checkout -qb side; echo >untracked");
  e.type(":blame<CR>");
  await e.shows(/^\+ new[^]* side /m);
  e.type("g<Space>g");
  await e.shows(/untracked +untracked/);
  await e.shows("@@ line 1");
  e.type("<C-q>");
  await e.shows("r/untracked|1 col 1| untracked");
});

const PLACES: Record<string, [script: string, folder: string, staged: string]> = {
  "a repository with no commit": ["printf 'a\\nb\\nc\\n' >f; git add f", "r", "A\nb\nc\n"],
  "a worktree": [
    "printf 'a\\nb\\nc' >f; git add f; git commit -qm 1; git worktree add -q ../w",
    "w",
    "A\nb\nc",
  ],
  "a submodule": [
    "git init -q ../s; cd ../s; printf 'a\\nb\\nc\\n' >f; git add f; git commit -qm 1; cd ../r; " +
    "git -c protocol.file.allow=always submodule -q add ../s",
    "r/s",
    "A\nb\nc\n",
  ],
  "a file with CRLF": ["printf 'a\\r\\nb\\r\\nc\\r\\n' >f; git add f", "r", "A\r\nb\r\nc\r\n"],
  "a file that autocrlf converts": [
    "git config core.autocrlf true; printf 'a\\r\\nb\\r\\nc\\r\\n' >f; git add f",
    "r",
    "A\nb\nc\n",
  ],
  "a file with another encoding outside the index": [
    "echo 'f working-tree-encoding=UTF-16LE' >.gitattributes; " +
    "printf 'a\\0\\n\\0b\\0\\n\\0c\\0\\n\\0' >f; git add f",
    "r",
    "A\nb\nc\n",
  ],
  "an untracked file": ["printf 'a\\nb\\nc\\n' >f", "r", "A\nb\nC\n"],
};
for (const [name, [script, folder, staged]] of Object.entries(PLACES)) {
  Deno.test(`a hunk is staged in ${name}`, async () => {
    await using home = await homeWith(script);
    const { stderr } = await ex(home, `${folder}/f`, "%s/[ac]/\\u&/", "1hunk stage");
    assertStringIncludes(stderr, "Staged 1 hunk");
    assertEquals(await sh(home, `git -C ${folder} show :f`), staged);
  });
}

Deno.test("a reset gives an emptied buffer the index's lines, and no more", async () => {
  await using home = await homeWith("seq 2 >f; git add f");
  assertEquals((await ex(home, "r/f", "%d", "hunk reset", "%p")).stdout, "1\n2\n");
});

/** Each program that the repository names is `note`, which writes its name in `ran`. */
const NAMING = String.raw`
  printf '#!/bin/sh\necho "$1" >>"$HOME/ran"\n[ "$2" != pass ] || cat\n' >../note; chmod +x ../note
  git init -q sub; seq 3 | tee f g sub/f >/dev/null; git -C sub add f; git -C sub commit -qm 1
  git add f g sub 2>/dev/null; git commit -qm 1; echo 4 >>f; echo 4 >>g; touch -d 2001-01-01 sub/f
  touch -d tomorrow later; git add later
  printf 'f filter=x diff=x\nlater filter=y\ng diff=x\n' | tee .gitattributes >sub/.gitattributes
  printf '#!/bin/sh\n"$HOME/note" hook\n' >.git/hooks/post-index-change; chmod +x .git/hooks/*
  for key in core.fsmonitor core.pager pager.blame diff.external diff.x.textconv diff.x.command \
    filter.y.process; do git config -f .git/more $key "$HOME/note $key"; done
  for key in filter.x.clean filter.x.smudge; do git config $key "$HOME/note $key pass"; done
  git config hook.a.b.event post-index-change; git config hook.a.b.command "$HOME/note configured"
  git config include.path more
  git -C sub config core.fsmonitor "$HOME/note submodule"; git -C sub config filter.x.clean "$HOME/note submodule"
  : >../ran`;

Deno.test("before :trust, everything works and nothing that the repository names is run", async () => {
  await using home = await homeWith(NAMING);
  const e = home.start(["r/f"]);
  await e.shows(/\+ 4[^]*trunk/);
  e.type(":blame<CR>");
  await e.shows("Not committed yet");
  e.type(":blame<CR>G:hunk stage<CR>");
  await e.shows(":trust first");
  e.type("g<Space>gf");
  await e.shows("+4");
  e.type("<Esc>:e r/g<CR>G:hunk stage<CR>");
  await e.shows("Staged 1 hunk");
  assertEquals(home.read("ran"), "");
  await sh(home, "git config -f r/.git/more --unset filter.y.process");
  e.type(":trust<CR>:e r/f<CR>G:hunk stage<CR>");
  await e.until(() => home.read("ran").includes("filter.x.clean"));
});

Deno.test("before :trust, a partial clone fetches nothing", async () => {
  await using home = await homeWith(String.raw`
    seq 3 >f; git add f; git commit -qm 1; rm -f .git/objects/$(git rev-parse :f | sed 's,..,&/,')
    git config core.repositoryformatversion 1; git config extensions.partialClone origin
    git config remote.origin.url "$HOME/r"; git config remote.origin.promisor true
    git config remote.origin.uploadpack 'echo fetch >>"$HOME/ran"; false'; : >../ran`);
  assertStringIncludes((await ex(home, "r/f", "hunk")).stderr, "git cat-file: ");
  assertEquals(home.read("ran"), "");
  await ex(home, "r/f", "trust", "hunk");
  assertStringIncludes(home.read("ran"), "fetch");
});

Deno.test("git is not started outside a repository, or under --restricted", async () => {
  await using home = await homeWith(String.raw`
    seq 3 | tee f >../g; mkdir ../bin; : >../ran
    printf '#!/bin/sh\necho >>"$HOME/ran"\n' >../bin/git; chmod +x ../bin/git`);
  const env = { PATH: `${home.path}/bin:${home.env.PATH}` };
  for (
    const [refusal, ...args] of [["not in a git", "g"], ["does not allow", "--restricted", "r/f"]]
  ) {
    const e = home.start(args, { env });
    await e.shows("3");
    e.type(":hunk<CR>");
    await e.shows(refusal);
  }
  assertEquals(home.read("ran"), "");
});

Deno.test("a project's own git is never run", async () => {
  await using home = await homeWith(String.raw`
    seq 3 >f; git add f; : >../ran
    printf '#!/bin/sh\necho >>"$HOME/ran"\n' | tee ../git >../env; chmod +x ../git ../env`);
  const env = { PATH: `.:${home.env.PATH}`, GIT_DIR: "elsewhere" };
  const { stdout } = await home.run(["--batch", "r/f", "-c", "1d | hunk"], { env });
  assertEquals([stdout, home.read("ran")], ["@@ line 1\n-1\n", ""]);
});

Deno.test("the manual's lines make e git's difftool and mergetool", async () => {
  const lines = /```sh\n([^]*?)```/.exec(Deno.readTextFileSync(`${ROOT}/docs/git.md`))![1];
  await using home = await homeWith(`${lines.replaceAll("'e --diff", `'${BINARY} --diff`)}
    seq 3 >f; git add f; git commit -qm 1; git checkout -qb side; sed -i.old s/2/theirs/ f
    echo fresh >new; git add f new; git commit -qm 2
    git checkout -q trunk; sed -i.old s/2/ours/ f; git commit -qam 3; ! git merge -q side`);
  const diff = home.start(["-C", "r", "difftool", "-y", "trunk", "side"], { program: "git" });
  await diff.shows(/ours +│theirs/);
  diff.type(":qa<CR>");
  await diff.shows(/│fresh/);
  diff.type(":qa<CR>");
  assertEquals(await diff.exits(), 0);
  const merge = home.start(["-C", "r", "mergetool"], { program: "git" });
  await merge.shows(/ours +│2 +│theirs[^]*^<<<<<<< HEAD/m);
  merge.type("]c:diffget REMOTE<CR>:wqa<CR>");
  assertEquals(await merge.exits(), 0);
  assertEquals(await sh(home, "git -C r show :f"), "1\ntheirs\n3\n");
});
