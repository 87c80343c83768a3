// What a terminal's window costs: opening it, its echo, and typing beside a flood.
import { source } from "./data.ts";
import { median, Session } from "./session.ts";

/** The time until each of some typed letters shows. */
function echoes(session: Session): number[] {
  return [..."WXQZ".repeat(10)].map((letter) => {
    const taken = session.time(letter, letter);
    session.pause(40);
    return taken;
  });
}

export async function* terminalRows(binary: string): AsyncGenerator<string[]> {
  await using session = new Session(["env", "PS1=ready$ ", binary], source());
  const row = (
    name: string,
    times: number[],
  ) => [name, ...[median(times), Math.max(...times)].map((time) => time.toFixed(1))];
  session.settle(500);
  yield ["a terminal (ms)", "median", "worst"];
  yield row("`:terminal` to the prompt", [session.time(":terminal<CR>", "ready$")]);
  yield row("key to echo", echoes(session));
  yield row("a million lines", [session.time("<C-u>seq 1000000; echo $((6*7))done<CR>", "42done")]);
  session.type("yes<CR><C-w>ji");
  session.pause(1000);
  yield row("key to echo in a file, beside `yes`", echoes(session));
  session.type("<Esc>");
  session.pause(5000);
  yield row("Ctrl-C to the prompt", [session.time("<C-w>k<C-c>", "ready$")]);
  session.measure();
  yield ["peak memory (MB)", session.peak.toFixed(0), ""];
}
