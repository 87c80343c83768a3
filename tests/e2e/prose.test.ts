import { assertEquals } from "@std/assert";
import { Home } from "../support/terminal.ts";

Deno.test("gq and = go through formatprg and equalprg, and a program that fails changes nothing", async () => {
  await using home = new Home({ "a.txt": "b\na\nc\nd\ne\n" });
  const terminal = home.start(["-c", "set fp=sort ep=tr\\ a-z\\ A-Z", "a.txt"]);
  terminal.type("gqjA!\x1bj=jA?\x1b:set fp=false\rgqG");
  await terminal.shows("status 1");
  terminal.type("gwG:wq\r");
  await terminal.exits();
  assertEquals(home.read("a.txt"), "a\nb!\nC? D e\n");
});
