// Key echo with a real language server attached, against the same without one.
import { installServer } from "../../tests/support/servers.ts";
import { FOLDER, source } from "./data.ts";
import { echo } from "./events.ts";
import { median, Session } from "./session.ts";

const DIAGNOSTICS = 1000, TARGET = 1.2;

/** The source of the other events, with an error in every other function. */
function faultySource(): string {
  const path = `${FOLDER}/faulty.ts`;
  let count = 0;
  const spoil = (type: string) => count++ % 2 ? type : "): number {";
  Deno.writeTextFileSync(path, Deno.readTextFileSync(source()).replaceAll("): string {", spoil));
  return path;
}

export async function* serverRows(binary: string, runs: number): AsyncGenerator<string[]> {
  const file = faultySource(), { PATH } = installServer(FOLDER, "typescript-language-server");
  const alone: number[] = [], served: number[] = [];
  for (let run = 0; run < runs; run++) {
    for (const times of [alone, served]) {
      const flags = times === served ? ["--trust"] : [];
      await using session = new Session(["env", `PATH=${PATH}`, binary, ...flags], file);
      if (times === served) session.shows(`E${DIAGNOSTICS}`);
      times.push(echo(session));
    }
  }
  const ratio = median(served) / median(alone);
  yield ["event (ms)", "no server", "with a server", "ratio", "target"];
  yield [
    `key to echo, typescript-language-server and ${DIAGNOSTICS} diagnostics`,
    ...[alone, served].map((times) => median(times).toFixed(2)),
    `${ratio.toFixed(2)}${ratio > TARGET ? " (missed)" : ""}`,
    `${TARGET}`,
  ];
}
