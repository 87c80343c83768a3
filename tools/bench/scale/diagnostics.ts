// A real language server's diagnostics, in the source file of the events.
import { installServer } from "../../../tests/support/servers.ts";
import { FOLDER, source } from "../data.ts";
import { middleEcho } from "../events.ts";
import { BINARY, Session } from "../session.ts";
import { type Cost, costOf, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

const TARGET = { diagnostics: 1000, timesAlone: 1.2 };

async function echoAlone(file: string): Promise<Cost> {
  await using session = new Session([BINARY], file);
  return middleEcho(session);
}

export async function* diagnostics(count: number): Trial {
  const file = source(count), alone = await echoAlone(file);
  yield ["a key, with no server", alone];
  const env = installServer(FOLDER, "typescript-language-server");
  await using session = new Session([BINARY, "--trust"], file, { env });
  session.shows(`E${count}`);
  prepare(session, "]d");
  yield ["`]d`", costOf(session, "]d")];
  yield ["`:diagnostics`", costOf(session, ":diagnostics<CR>")];
  prepare(session, ":cclose<CR>");
  const target = {
    time: TARGET.timesAlone * alone.time,
    basis: `${TARGET.timesAlone} x no server`,
  };
  yield ["a key", middleEcho(session), count === TARGET.diagnostics ? target : undefined];
}
