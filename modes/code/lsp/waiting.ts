// What a batch run waits for. The protocol has no word for "I have read the project" or "these are
// all my diagnostics", so these go by what a server does.
import type { Buffer } from "../../../core/mod.ts";
import { sleep } from "../../common/mod.ts";
import type { Client } from "./client.ts";
import type { Session } from "./session.ts";

/** In milliseconds: between two looks; the silence that counts as done; and the wait for a report
 * that need not come, since some servers do not repeat themselves. */
const LOOK = 20, QUIET = 400, UNSURE = 2000;

/** Waits until `test` holds, and says whether it did within the limit. */
async function until({ e }: Session, client: Client, limit: number, test: () => unknown) {
  for (const end = Date.now() + limit; !test(); await sleep(e, LOOK)) {
    if (!client.server) throw client.failure(client.cause!);
    if (Date.now() > end) return false;
  }
  return true;
}

const pulls = (client: Client) => client.offer("textDocument/diagnostic");

/** Waits until a server has had no work in progress, and has pushed nothing, for a moment. */
async function awaitQuiet(session: Session, client: Client, buffer: Buffer): Promise<void> {
  const { e, clients, diagnostics } = session, limit = e.options.get("lsptimeout");
  const run = diagnostics.runOf(client), end = Date.now() + limit;
  const isIdle = () => client.server?.progress.size === 0;
  let pushes = -1;
  while (pushes !== run.pushes || !isIdle()) {
    if (Date.now() > end || !await until(session, client, end - Date.now(), isIdle)) {
      throw client.failure(`was still at work after ${limit / 1000} s`);
    }
    pushes = run.pushes;
    // A server that does one thing at a time answers only when the checking under way is done.
    const probe = "textDocument/documentSymbol";
    if (client.offer(probe)) {
      await clients.askOne(client, { buffer, version: buffer.version }, probe, {});
    }
    await sleep(e, QUIET);
  }
}

/** Waits until a buffer's servers know the project well enough to find all uses of a name. */
export async function awaitProject(session: Session, buffer: Buffer): Promise<void> {
  const { clients, diagnostics } = session;
  await Promise.all((await clients.ready(buffer)).map(async (client) => {
    const run = diagnostics.runOf(client);
    if (run.hasSettled) return;
    await until(session, client, UNSURE, () => run.reported.has(buffer) || pulls(client));
    if (pulls(client)) await diagnostics.pull(client, buffer);
    await awaitQuiet(session, client, buffer);
    run.hasSettled = true;
  }));
}

/** Waits until all servers of these buffers have said what is wrong with them as they are now. */
export async function awaitDiagnostics(session: Session, buffers: Buffer[]): Promise<void> {
  const { e, clients, diagnostics } = session, limit = e.options.get("lsptimeout");
  clients.reconcile();
  const all = new Set(buffers.flatMap((buffer) => clients.of(buffer)));
  if (all.size === 0) await clients.ready(buffers[0]);
  await Promise.all([...all].map(async (client) => {
    await client.ready();
    clients.sync();
    const own = buffers.filter((buffer) => client.buffers.has(buffer));
    const { reported } = diagnostics.runOf(client);
    const areHeard = () => own.every((buffer) => reported.get(buffer) === buffer.version);
    if (
      !await until(
        session,
        client,
        limit,
        () => pulls(client) || own.some((it) => reported.has(it)),
      )
    ) {
      throw client.failure(`sent no diagnostics in ${limit / 1000} s`);
    }
    await until(session, client, UNSURE, () => pulls(client) || areHeard());
    await awaitQuiet(session, client, own[0]);
    if (pulls(client)) { for (const buffer of own) await diagnostics.pull(client, buffer); }
  }));
}
