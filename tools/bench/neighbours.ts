// Work like that of the events, at two sizes: ten times the text should take ten times as long.
import { type Flavour, log, oneLine } from "./data.ts";
import { median, Session } from "./session.ts";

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

/** The milliseconds until the editor has got past some keys. */
export function timeKeys(session: Session, keys: string): number {
  return session.time(`${keys}:eval "@DO" + "NE@"<CR>`, "@DONE@");
}

function prepare(session: Session, keys: string): void {
  session.type(`${keys}:eval "#REA" + "DY#"<CR>`);
  session.shows("#READY#");
  session.type("<Esc>");
  session.settle(50);
}

export async function* neighbourRows(binary: string): AsyncGenerator<string[]> {
  yield ["keys (ms)", "file", "10 MB", "100 MB", "undo, 10 MB", "undo, 100 MB"];
  for (const { keys, before = "", flavour = "plain" } of NEIGHBOURS) {
    const times: string[] = [], undos: string[] = [];
    for (const megabytes of [10, 100]) {
      await using session = new Session([binary], log(megabytes, flavour));
      prepare(session, before);
      times.push(timeKeys(session, keys).toFixed(0));
      prepare(session, "");
      undos.push(/^[/?]/.test(keys) ? "" : timeKeys(session, "u").toFixed(0));
    }
    yield [
      `\`${keys.replace("<CR>", "")}\`${before.includes("ic") ? " with ignorecase" : ""}`,
      flavour,
      ...times,
      ...undos,
    ];
  }
  await using session = new Session([binary], oneLine());
  prepare(session, "10000000|");
  session.type("i");
  const echoes = [..."WXYV".repeat(10)].map((
    letter,
  ) => (session.settle(20), session.time(letter, letter)));
  yield ["a key inside the 21 MB line", "plain", median(echoes).toFixed(2), "", "", ""];
}
