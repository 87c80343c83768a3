// Deno's `setTimeout` comes from its Node layer, and the first use of it costs each thread 10 ms and
// some megabytes. These timers are the ones beneath it, wherever this Deno has them.

interface RuntimeTimers {
  createTimer(
    run: () => void,
    delay: number,
    args: undefined,
    repeat: boolean,
    ref: boolean,
  ): object;
  cancelTimer(timer: object): void;
}

export type Cancel = () => void;

const runtime: Partial<RuntimeTimers> = Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core ??
  {};

function start(milliseconds: number, run: () => void, repeat: boolean): Cancel {
  const { createTimer, cancelTimer } = runtime;
  if (createTimer && cancelTimer) {
    const timer = createTimer(run, milliseconds, undefined, repeat, true);
    return () => cancelTimer(timer);
  }
  const timer = repeat ? setInterval(run, milliseconds) : setTimeout(run, milliseconds);
  return () => clearTimeout(timer);
}

export const after = (milliseconds: number, run: () => void): Cancel =>
  start(milliseconds, run, false);
export const every = (milliseconds: number, run: () => void): Cancel =>
  start(milliseconds, run, true);
