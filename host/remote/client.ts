// `--remote` and `--remote-wait`.
import type { RemoteFile } from "../../core/system.ts";
import { type Answer, connect, receive, send, SHARED, socketFolder, VERSION } from "./socket.ts";

export interface Errand {
  readonly files: readonly RemoteFile[];
  readonly waits: boolean;
  /** Why a server could not do what the command line asks. */
  readonly obstacle?: string;
}

/** What the server answers, or nothing if there is none. */
export async function askServer(
  { files, waits, obstacle }: Errand,
  env: Record<string, string>,
): Promise<Answer | undefined> {
  const connection = env.E_SERVER && await connect(env.E_SERVER) ||
    await connect(`${socketFolder(env)}/${SHARED}`);
  if (!connection) return undefined;
  if (obstacle) return { status: 2, complaint: obstacle };
  // A failure to send shows as a missing answer.
  await send(connection, { version: VERSION, files, waits }).catch(() => {});
  const { status, complaint } = await receive<Answer>(connection) ?? {};
  if (status !== undefined) return { status, complaint };
  return { status: 1, complaint: "the server ended without an answer" };
}
