import { assertEquals } from "@std/assert";
import { Holders } from "../../host/holders.ts";

Deno.test("in the temporary folder, only a small file is taken to be held by another program", () => {
  const folder = Deno.realPathSync(Deno.makeTempDirSync());
  const holders = new Holders({ TMPDIR: folder });
  assertEquals([100, 20e6].map((size) => holders.mayHold(`${folder}/a`, size)), [true, false]);
  Deno.removeSync(folder);
});
