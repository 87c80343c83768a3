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

Deno.test("the built-in dictionary underlines a word once it has been typed", async () => {
  await using home = new Home({ "a.md": "good wrnog\n" });
  const terminal = home.start(["-c", "set spell", "a.md"]);
  const underlined = () => [0, 5, 11].map((column) => !!terminal.cell(0, column).isUnderline());
  await terminal.until(() => `${underlined()}` === "false,true,false");
  terminal.type("A mistkae \x1b0wzg");
  await terminal.until(() => `${underlined()}` === "false,false,true");
});
