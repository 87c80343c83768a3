// What `Deno.addSignalListener` cannot do.
import { addressOf, isMac, libc } from "./libc.ts";

export const SIGSTOP = isMac ? 17 : 19, SIGTSTP = isMac ? 18 : 20;
const SIGUSR1 = isMac ? 30 : 10;
/** Larger than `struct sigaction` on every system. All zeroes is the default action. */
const SIGACTION_SIZE = 256;

/**
 * Sends a signal that stops, to a process or with 0 to this whole job, and returns when this
 * process is continued. Listeners do not hear it.
 */
export function stop(pid: number, signal: number): void {
  const listening = new Uint8Array(SIGACTION_SIZE);
  libc.sigaction(SIGTSTP, new Uint8Array(SIGACTION_SIZE), listening);
  libc.kill(pid, signal);
  libc.sigaction(SIGTSTP, listening, null);
}

/**
 * At SIGUSR1, Deno would open its inspector on this thread, for any user of the machine. It installs
 * a signal's handler only once, so this has it do that now, and then replaces the handler. A function
 * that does nothing is used, since other programs would inherit SIG_IGN.
 */
export function disarmInspector(): void {
  Deno.addSignalListener("SIGUSR1", () => {});
  libc.signal(SIGUSR1, addressOf("getpid"));
}
