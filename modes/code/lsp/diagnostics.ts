// Errors and warnings: those that servers push, and those that are pulled from them.
import type { Buffer, Editor } from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import type { Client } from "./client.ts";
import type { Clients } from "./clients.ts";
import { DiagnosticMarks, type Marked } from "./diagnostic-marks.ts";
import { rangeOf } from "./positions.ts";
import { isRange } from "./protocol/text.ts";
import type { Diagnostic, PublishDiagnosticsParams } from "./protocol/types.ts";

/** For each file from each server; and the files that are not open, for each server. */
const MOST_DIAGNOSTICS = 5000, MOST_FILES = 2000;
/** The milliseconds for which reports gather before they are drawn. */
const DRAW_DELAY = 30;

/** A server may do both, about different things, as rust-analyzer does. */
type Way = "pushed" | "pulled";

interface Report {
  readonly client: Client;
  readonly buffer: Buffer;
  readonly way: Way;
  readonly version: number;
  readonly items: Diagnostic[];
}

/** What is known of one run of a server. */
class Run {
  /** By path, what it says of files that it does not have open. */
  readonly closed = new Map<string, Diagnostic[]>();
  /** The version of each buffer that it last reported on. */
  readonly reported = new Map<Buffer, number>();
  readonly pulls = new Map<Buffer, AbortController>();
  /** How many reports it has pushed. */
  pushes = 0;
  /** A batch run has waited for it to read its project. */
  hasSettled = false;
}

function wellFormed(items: unknown): Diagnostic[] {
  if (!Array.isArray(items)) return [];
  return items.slice(0, MOST_DIAGNOSTICS).filter((item: Diagnostic | undefined) =>
    isRange(item?.range) && typeof item.message === "string"
  );
}

export class Diagnostics {
  readonly marks: DiagnosticMarks;
  readonly #runs = new Map<Client, Run>();
  #undrawn: Report[] = [];
  readonly #drawing: Delayed;

  constructor(private readonly e: Editor, private readonly clients: Clients) {
    this.marks = new DiagnosticMarks(e);
    this.#drawing = new Delayed(e, DRAW_DELAY, () => this.draw());
    e.addEventListener("focus", ({ buffer }) => {
      for (const client of clients.of(buffer)) this.#pullQuietly(client, buffer);
    });
  }

  runOf(client: Client): Run {
    return this.#runs.get(client) ?? this.#runs.set(client, new Run()).get(client)!;
  }

  published(
    client: Client,
    path: string,
    { version, diagnostics }: PublishDiagnosticsParams,
  ): void {
    const run = this.runOf(client), items = wellFormed(diagnostics);
    const [buffer] = [...client.buffers].find(([, known]) => known.path === path) ?? [];
    run.pushes++;
    if (!buffer) {
      if (!items[0]) run.closed.delete(path);
      else if (run.closed.size < MOST_FILES || run.closed.has(path)) run.closed.set(path, items);
      return;
    }
    // Without a version, it can only be about what was sent last. That there are none has no
    // position to be wrong, and some servers would not say it again.
    const about = version ?? (items[0] && !client.isCurrent(buffer) ? -1 : buffer.version);
    this.#take({ client, buffer, way: "pushed", version: about, items });
  }

  /** A server has other texts now, or asks to be asked again. One file's change can break another. */
  refresh(client: Client): void {
    const run = this.runOf(client), { e } = this;
    for (const buffer of run.reported.keys()) {
      if (client.buffers.has(buffer)) continue;
      run.reported.delete(buffer);
      this.marks.replace(buffer, (marked) => marked.client === client, []);
    }
    for (const [buffer, { path }] of client.buffers) {
      const items = run.closed.get(path), { version } = buffer;
      if (items && !buffer.modified) this.#take({ client, buffer, way: "pushed", version, items });
      run.closed.delete(path);
      const isShown = e.windows.list().some((window) => window.buffer === buffer);
      if (isShown || run.reported.get(buffer) !== version) this.#pullQuietly(client, buffer);
    }
  }

  ended(client: Client): void {
    this.#undrawn = this.#undrawn.filter((report) => report.client !== client);
    for (const buffer of this.runOf(client).reported.keys()) {
      this.marks.replace(buffer, (marked) => marked.client === client, []);
    }
    this.#runs.delete(client);
  }

  async pull(client: Client, buffer: Buffer, signal?: AbortSignal): Promise<void> {
    const feature = "textDocument/diagnostic", { version } = buffer;
    const about = { identifier: client.offer(feature)?.identifier };
    const report = await this.clients.askOne(client, { buffer, version }, feature, about, signal);
    if (report?.kind === "unchanged") return;
    this.#take({ client, buffer, way: "pulled", version, items: wellFormed(report?.items) });
  }

  /** Draws the reports that have come, and are still about the text as it is. */
  draw(): void {
    for (const { client, buffer, way, version, items } of this.#undrawn.splice(0)) {
      if (items[0] && version !== buffer.version || !client.buffers.has(buffer)) continue;
      const isOld = (marked: Marked) => marked.client === client && marked.way === way;
      const fresh = items.map((it) => ({
        ...rangeOf(it.range),
        data: { client, way, diagnostic: it },
      }));
      this.marks.replace(buffer, isOld, fresh);
    }
  }

  #take(report: Report): void {
    const { client, buffer, way, version } = report;
    if (version !== buffer.version) return;
    this.runOf(client).reported.set(buffer, version);
    this.#undrawn = this.#undrawn.filter((old) =>
      old.client !== client || old.buffer !== buffer || old.way !== way
    );
    this.#undrawn.push(report);
    this.#drawing.schedule();
  }

  #pullQuietly(client: Client, buffer: Buffer): void {
    if (this.e.launch.batch || !client.offer("textDocument/diagnostic")) return;
    const { pulls } = this.runOf(client), controller = new AbortController();
    pulls.get(buffer)?.abort();
    pulls.set(buffer, controller);
    this.pull(client, buffer, controller.signal).catch(() => {})
      .then(() => pulls.get(buffer) === controller && pulls.delete(buffer));
  }
}
