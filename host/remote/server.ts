// The sockets through which clients ask this editor to open files.
import type { Address, Caller, RemoteFile } from "../../core/system.ts";
import * as socket from "./socket.ts";

const isFile = (file: RemoteFile | undefined): boolean =>
  typeof file?.path === "string" && file.path.startsWith("/") &&
  (file.place === undefined || /^\d+(:\d+)?$/.test(file.place));

/** The program that started this process, for a client to be the same. */
function ownProgram(): string {
  if (Deno.build.standalone) return Deno.execPath();
  const script = Deno.env.get("E_PROGRAM");
  return !script ? "e" : script.startsWith("/") ? script : `${Deno.env.get("PWD")}/${script}`;
}

export class Server {
  readonly #folder: string;
  readonly #listeners = new Map<string, Deno.Listener>();
  readonly #waiting = new Map<number, Deno.Conn>();
  #nextId = 1;

  constructor(
    env: Record<string, string>,
    private readonly onCaller: (caller: Caller, shared: boolean) => void,
  ) {
    this.#folder = socket.socketFolder(env);
  }

  async listen(shared: boolean): Promise<Address> {
    const folder = this.#folder, path = this.#pathOf(shared);
    if (!this.#listeners.has(path)) {
      await Deno.mkdir(folder, { recursive: true, mode: 0o700 });
      if (!await socket.isPrivate(folder)) {
        throw new Error(`${folder} is not a folder that only you can enter`);
      }
      const rival = await socket.connect(path);
      rival?.close();
      if (rival) throw new Error("another e is the server already");
      // An editor that was killed leaves its socket.
      await Deno.remove(path).catch(() => {});
      const listener = Deno.listen({ transport: "unix", path });
      this.#listeners.set(path, listener);
      this.#accept(listener, shared).catch(() => this.stop(shared));
    }
    return { socket: path, program: ownProgram() };
  }

  /** Clients that are waiting still get their answers. */
  stop(shared: boolean): void {
    const path = this.#pathOf(shared), listener = this.#listeners.get(path);
    if (!listener) return;
    this.#listeners.delete(path);
    try {
      Deno.removeSync(path);
    } catch { /* Someone has tidied the folder. */ }
    listener.close();
  }

  async answer(id: number, answer: socket.Answer): Promise<void> {
    const connection = this.#waiting.get(id);
    if (!connection) return;
    this.#waiting.delete(id);
    await socket.send(connection, answer).catch(() => {/* The client has given up. */});
    connection.close();
  }

  #pathOf(shared: boolean): string {
    return `${this.#folder}/${shared ? socket.SHARED : Deno.pid}`;
  }

  async #accept(listener: Deno.Listener, shared: boolean): Promise<void> {
    for await (const connection of listener) this.#hear(connection, shared);
  }

  async #hear(connection: Deno.Conn, shared: boolean): Promise<void> {
    const { version, files, waits } = await socket.receive<socket.Question>(connection) ?? {};
    const id = this.#nextId++;
    this.#waiting.set(id, connection);
    if (version === socket.VERSION && Array.isArray(files) && files.every(isFile)) {
      return this.onCaller({ id, files, waits: !!waits }, shared);
    }
    await this.answer(id, { status: 2, complaint: "the server does not understand this client" });
  }
}
