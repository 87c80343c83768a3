// Work like that of the events, at two sizes: ten times the text should take ten times as long.
import { type Flavour, log, oneLine } from "./data.ts";
import { BINARY, Session } from "./session.ts";
import { insertEcho, prepare, timeKeys } from "./timing.ts";

const NEIGHBOURS: { keys: string; before?: string; flavour?: Flavour }[] = [
  { before: "G", keys: "?need[l]e1[0-9]<CR>" },
  { before: ":set ic<CR>", keys: "/NEED[l]e4<CR>" },
  { keys: "/need[l]e4<CR>", flavour: "unicode" },
  { keys: "/need[l]e4<CR>", flavour: "crlf" },
  { keys: ":%s/alpha/omega/g<CR>", flavour: "unicode" },
  { keys: ":%s/alpha/omega/g<CR>", flavour: "crlf" },
  { keys: String.raw`:%s/\(\d\+\) ms/ms=\1/<CR>` },
  { keys: ":v/debug/d<CR>" },
  { keys: ":g/debug/normal Ax<CR>" },
  { keys: ":g/debug/m0<CR>" },
  { keys: "dG" },
  { keys: "yGp" },
  { keys: ":%><CR>" },
  { keys: ":%!cat<CR>" },
  { before: "50%", keys: "x" },
];

export async function* neighbourRows(): AsyncGenerator<string[]> {
  yield ["keys (ms)", "file", "10 MB", "100 MB", "undo, 10 MB", "undo, 100 MB"];
  for (const { keys, before = "", flavour = "plain" } of NEIGHBOURS) {
    const times: string[] = [], undos: string[] = [];
    for (const megabytes of [10, 100]) {
      await using session = new Session([BINARY], log(megabytes, flavour));
      prepare(session, before);
      times.push(timeKeys(session, keys).toFixed(0));
      prepare(session);
      undos.push(/^[/?]/.test(keys) ? "" : timeKeys(session, "u").toFixed(0));
    }
    yield [
      `\`${keys.replace("<CR>", "")}\`${before.includes("ic") ? " with ignorecase" : ""}`,
      flavour,
      ...times,
      ...undos,
    ];
  }
  await using session = new Session([BINARY], oneLine());
  prepare(session, "10000000|");
  const { time } = insertEcho(session, "i", { count: 40 });
  yield ["a key inside the 21 MB line", "plain", time.toFixed(2), "", "", ""];
}
