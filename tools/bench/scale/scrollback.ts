// A terminal whose scrollback is full.
import { log } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, echo, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

export async function* scrollback(lines: number): Trial {
  await using session = new Session([BINARY], log(0), { env: { PS1: "ready$ " } });
  const run = (command: string) =>
    costOf(session, `<C-u>${command}; echo $((6*7))done<CR>`, { shows: "42done" });
  prepare(session, `:set scrollback=${lines}<CR>`);
  yield ["`:terminal`", costOf(session, ":terminal<CR>", { shows: "ready$" })];
  yield ["filling it", run(`seq ${lines}`)];
  yield ["a key", echo(session)];
  session.type("<C-u>cat >/dev/null<CR>");
  yield ["a new line", echo(session, { lead: "<CR>" })];
  session.time("<C-c>", "ready$");
  yield ["100,000 more lines", run("seq 100000")];
  prepare(session, "<C-w>N");
  yield ["a search through it", costOf(session, "?done<CR>nn")];
  yield ["a narrower window", costOf(session, "<C-w>H", { after: 300 })];
  session.type("iyes<CR><C-w>li");
  session.pause(500);
  yield ["a key in a file, beside `yes`", echo(session, { gap: 40 })];
  session.type("<Esc>");
  session.pause(60);
  yield ["Ctrl-C, to end `yes`", costOf(session, "<C-w>h<C-c>", { shows: "ready$" })];
}
