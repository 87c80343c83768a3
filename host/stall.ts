// Noticing that the editor's thread waits for something that can never come. Deno would end a
// program at that point, but a Worker lives on for its next message. Only internal APIs can tell.

interface Runtime {
  readonly promiseIdSymbol: symbol;
  setLeakTracingEnabled(on: boolean): void;
  /** For each kind of thing that is under way, the id of the latest. */
  getAllLeakTraces(): Map<number, string>;
  unrefOpPromise(promise: object): void;
  refOpPromise(promise: object): void;
  eventLoopHasMoreWork(): boolean;
  createSystemInterval(run: () => void, delay: number, keepsAlive: boolean): void;
}

const OPERATIONS = 0, CHECK_EVERY = 200;
/**
 * The milliseconds until a stall is believed. A result may be on its way to the code that waits for
 * it, and a module that is stuck at its top level looks like one that is still being compiled.
 */
const WHEN_IDLE = 600, WHEN_IMPORTING = 5000;

/** Whether anything is under way besides one operation, which is then the wait for a message. */
function hasWork(runtime: Runtime): boolean {
  const one = { [runtime.promiseIdSymbol]: Number(runtime.getAllLeakTraces().get(OPERATIONS)) };
  runtime.unrefOpPromise(one);
  const more = runtime.eventLoopHasMoreWork();
  runtime.refOpPromise(one);
  return more;
}

/** Calls `stalled` when there is no timer, import or I/O left. Call it from a message's handler. */
export function watchForStall(expectsMessage: () => boolean, stalled: () => void): void {
  const runtime: Runtime = Reflect.get(Deno, Reflect.get(Deno, "internal")).core;
  const underWay = () => [...runtime.getAllLeakTraces()].join();
  let onlyListening: string, idleFor = 0, quietFor = 0;
  const check = () => {
    const waits = expectsMessage();
    idleFor = waits || hasWork(runtime) ? 0 : idleFor + CHECK_EVERY;
    quietFor = waits || underWay() !== onlyListening ? 0 : quietFor + CHECK_EVERY;
    if (idleFor === WHEN_IDLE || quietFor === WHEN_IMPORTING) stalled();
  };
  runtime.createSystemInterval(check, CHECK_EVERY, false);
  runtime.setLeakTracingEnabled(true);
  queueMicrotask(() => onlyListening = underWay());
}
