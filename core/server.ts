import type { Scope } from "./scope.ts";
import type { RemoteFile, System } from "./system.ts";

/** What `e --remote` or `e --remote-wait` asks for. */
export interface RemoteRequest {
  /** The files to open. */
  readonly files: readonly RemoteFile[];
  /** Whether the client wants to wait until they have been edited. */
  readonly waits: boolean;
  /** Lets the client exit with this status, after printing any complaint. */
  finish(status: number, complaint?: string): void;
}

/** A socket that clients reach this editor through. It is closed with its plugin, and with e. */
export interface Server {
  /** Its path. A client uses the one in `$E_SERVER` before the shared one. */
  readonly socket: string;
  /** The program to run as a client. */
  readonly program: string;
  /** Closes it. */
  dispose(): void;
}

export function serve(
  system: System,
  scope: Scope,
  shared: boolean,
  handle: (request: RemoteRequest) => void,
): Server {
  const address = system.server.listen(shared, ({ id, files, waits }) =>
    handle({
      files,
      waits,
      finish: (status, complaint) => system.server.answer(id, status, complaint),
    }));
  return { ...address, dispose: scope.own(() => system.server.stop(shared)) };
}
