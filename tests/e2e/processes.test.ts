import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Home } from "../support/terminal.ts";

async function run(code: string, ...flags: string[]) {
  const read =
    `async (from) => new TextDecoder().decode(await new Blob(await Array.fromAsync(from)).bytes())`;
  await using home = new Home({
    "s.js": `const read = ${read};\nexport default async (e) => { ${code} }`,
  });
  return await home.run(["--batch", ...flags, "-l", "s.js"]);
}

Deno.test("a process is talked to through pipes, with no shell", async () => {
  const { stdout } = await run(`
    const child = e.shell.spawn(["sh", "-c", 'cat; echo "$0$X" >&2; exit 3', "$(no)"], { stderr: true, env: { X: "!" } });
    child.write("one "), child.write("two"), child.closeInput();
    console.log(await read(child.stdout), await read(child.stderr), await child.exited, await child.write("x"));`);
  assertEquals(stdout, "one two $(no)!\n 3 false\n");
});

Deno.test("a process on a pseudo-terminal has it as its own, at the size given", async () => {
  const { stdout } = await run(`
    const child = e.shell.spawn(["sh", "-c", "stty -echo; stty size </dev/tty; read a; stty size; echo ready; exec sleep 9"], { terminal: { width: 33, height: 7 } });
    let seen = "";
    for await (const piece of child.stdout) {
      seen += new TextDecoder().decode(piece);
      if (seen.endsWith("7 33\\r\\n")) child.resize(44, 8), child.write("\\r");
      if (seen.endsWith("ready\\r\\n")) child.write("\\x03");
    }
    console.log(JSON.stringify(seen), await child.exited);`);
  assertEquals(stdout, '"7 33\\r\\n8 44\\r\\nready\\r\\n" 130\n');
});

Deno.test("a process that nobody reads waits, and none outlives the editor", async () => {
  const { stdout } = await run(`
    const child = e.shell.spawn(["sh", "-c", "trap '' TERM; exec yes"]);
    await child.stdout[Symbol.asyncIterator]().next();
    console.log(child.pid);`);
  const state = new Deno.Command("ps", { args: ["-o", "stat=", "-p", stdout.trim()] });
  const isGone = () => /^\s*(Z.*)?$/s.test(new TextDecoder().decode(state.outputSync().stdout));
  for (let tries = 0; !isGone(); tries++) assert(tries < 200);
});

Deno.test("what cannot be spawned says why", async () => {
  assertStringIncludes(
    (await run(`e.shell.spawn(["nonesuch"])`)).stderr,
    "Cannot run nonesuch: it was not found",
  );
  assertStringIncludes(
    (await run(`e.shell.spawn(["true"])`, "--restricted")).stderr,
    "--restricted does not allow",
  );
});
