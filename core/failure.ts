/**
 * Thrown when a command cannot do what was asked. The user sees the message and no stack, and the
 * macro or mapping that was running stops. Without a message it is silent, like `h` in column one.
 */
export class Failure extends Error {
  /** Always `"Failure"`. */
  override name = "Failure";

  /** Makes a failure that says `message`. */
  constructor(message = "") {
    // Silent ones come by the thousand, and collecting a stack costs more than the command did.
    const limit = Error.stackTraceLimit;
    if (message === "") Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = limit;
  }
}

/**
 * Thrown by `e.checkpoint()` after Ctrl-C, or when memory is running out. Code that catches errors
 * must let this one through.
 */
export class Interrupted extends Error {
  /** Always `"Interrupted"`. */
  override name = "Interrupted";

  /** Makes an interruption that says `message`. */
  constructor(message = "Interrupted") {
    super(message);
  }
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What `attempt` gives, or nothing if it throws a `Failure`. */
export function unlessFailure<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}
