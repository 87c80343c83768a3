// Where servers listen, and what passes between one and a client: a line of JSON each way.
import type { RemoteFile } from "../../core/system.ts";
import { isPrivateFolder } from "../private-folder.ts";

export const VERSION = 1;
/** The socket that clients look for, unless $E_SERVER names another. */
export const SHARED = "server";

export interface Question {
  readonly version: number;
  readonly files: readonly RemoteFile[];
  readonly waits: boolean;
}

export interface Answer {
  readonly status: number;
  readonly complaint?: string;
}

/** A socket's whole path must fit in 104 bytes on macOS. */
const LONGEST_BASE = 72;
const LONGEST_LINE = 4e6;
const encoder = new TextEncoder();

export function socketFolder(env: Record<string, string>): string {
  const fits = (base = "") => base[0] === "/" && encoder.encode(base).length <= LONGEST_BASE;
  return `${[env.XDG_RUNTIME_DIR, env.TMPDIR].find(fits) ?? "/tmp"}/e-server-${Deno.uid()}`;
}

/** Both ends look at whose the folder is. */
export async function isPrivate(folder: string): Promise<boolean> {
  return isPrivateFolder(await Deno.lstat(folder).catch(() => undefined));
}

/** The connection, if a server of the user's own listens there. */
export async function connect(path: string): Promise<Deno.Conn | undefined> {
  if (!await isPrivate(path.slice(0, path.lastIndexOf("/")))) return undefined;
  return Deno.connect({ transport: "unix", path }).catch(() => undefined);
}

export async function send(connection: Deno.Conn, message: Question | Answer): Promise<void> {
  let bytes = encoder.encode(`${JSON.stringify(message)}\n`);
  while (bytes.length > 0) bytes = bytes.subarray(await connection.write(bytes));
}

/** The message, or nothing if the other end leaves first or sends something else. */
export async function receive<T>(connection: Deno.Conn): Promise<Partial<T> | undefined> {
  const decoder = new TextDecoder(), piece = new Uint8Array(65536);
  try {
    for (
      let line = "", count;
      line.length < LONGEST_LINE && (count = await connection.read(piece));
    ) {
      line += decoder.decode(piece.subarray(0, count), { stream: true });
      if (piece[count - 1] === 0x0a) return JSON.parse(line) ?? undefined;
    }
  } catch { /* The same as no message. */ }
}
