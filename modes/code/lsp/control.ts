// The servers themselves: their state, their logs, stopping and restarting.
import { type Editor, Failure, pos, type Window } from "../../../core/mod.ts";
import { createReadOnly } from "../../common/mod.ts";
import { plural } from "../../text/mod.ts";
import type { Client } from "./client.ts";
import type { Clients } from "./clients.ts";
import type { Invocation } from "./invocation.ts";
import { oneLine } from "./places.ts";
import type { Session } from "./session.ts";

const LOG_NAME = "[Language servers' log]";
const LONGEST_IN_STATUS = 40;

/** What a server says that it is doing. */
function workOf({ server }: Client): string {
  const [work] = server?.progress.values() ?? [], { title = "", message, percentage } = work ?? {};
  const done = typeof percentage === "number" ? `${Math.round(percentage)}%` : message;
  return work ? oneLine(`${title} ${done ?? ""}`.slice(0, 200)) : "";
}

/** Nothing, unless one of a window's servers is starting, at work or down. */
export function statusText(clients: Clients, { buffer }: Window): string | undefined {
  for (const client of clients.of(buffer)) {
    const text = client.isReady
      ? workOf(client)
      : `${client.name}${client.server ? "…" : " is down"}`;
    if (text) return text.slice(0, LONGEST_IN_STATUS);
  }
}

/** The server that is named; else those that the buffer has, or would have; else all. */
function meant({ clients }: Session, { buffer, argument }: Invocation): Client[] {
  const { choices, lack } = clients.assignments.review(buffer),
    filetype = buffer.options.get("filetype");
  if (choices[0]) clients.reconcile();
  const own = clients.all.filter((client) =>
    client.buffers.has(buffer) || !client.server && client.choice.spec.filetypes.includes(filetype)
  );
  const found = argument
    ? clients.all.filter(({ name }) => name === argument)
    : own[0]
    ? own
    : clients.all;
  if (found[0]) return found;
  throw new Failure(argument ? `No server called ${argument} has been started` : lack);
}

export async function status(session: Session, { buffer }: Invocation): Promise<void> {
  const { e, clients } = session, { choices, lack } = clients.assignments.review(buffer);
  if (e.launch.batch) await clients.ready(buffer);
  else if (choices[0]) clients.reconcile();
  const rows = clients.all.map((client) => {
    const { name, state, buffers, choice: { root } } = client;
    const facts = [state, workOf(client), plural(buffers.size, "buffer"), `in ${root}`];
    return `${buffers.has(buffer) ? "*" : " "} ${name}: ${facts.filter(Boolean).join(", ")}`;
  });
  e.message([...rows, lack].filter(Boolean).join("\n"), "output");
}

export function stop(session: Session, call: Invocation): void {
  const clients = meant(session, call);
  for (const client of clients) {
    client.stop();
    session.halt(client, "was stopped");
  }
  session.e.message(`Stopped ${clients.map(({ name }) => name).join(" and ")}`);
}

/** This also looks again for servers, which may have been installed since. */
export async function restart(session: Session, call: Invocation): Promise<void> {
  const { e, clients } = session, { assignments } = clients;
  assignments.reviewAll();
  const chosen = meant(session, call);
  for (const client of chosen) {
    client.stop();
    assignments.halted.delete(client.choice.id);
  }
  assignments.reviewAll();
  clients.reconcile();
  if (e.launch.batch) await clients.ready(call.buffer);
  e.message(`Restarted ${chosen.map(({ name }) => name).join(" and ")}`);
}

function showText(e: Editor, text: string): void {
  for (const old of e.buffers.list().filter(({ name }) => name === LOG_NAME)) {
    const window = e.windows.all().find(({ buffer }) => buffer === old);
    if (window && e.windows.all()[1]) e.windows.close(window);
    e.buffers.close(old);
  }
  const buffer = createReadOnly(e, LOG_NAME, text);
  e.windows.focus(e.windows.split("bottom"));
  e.window.show(buffer);
  e.cursor = pos(buffer.lineCount - 1);
}

export async function log(session: Session, call: Invocation): Promise<void> {
  const { e } = session, clients = meant(session, call);
  if (e.launch.batch) await Promise.allSettled(clients.map((client) => client.ready()));
  const text = clients.map((client) => client.log.lines.join("\n")).join("\n\n");
  if (call.prints) e.message(text, "output");
  else showText(e, text);
}
