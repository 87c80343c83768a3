// The base protocol: each message is JSON, after a header that gives its length in bytes.
import { ServerError } from "./types.ts";

const LARGEST_MESSAGE = 32e6;
/** Some servers print a banner first. More than this between two messages is no banner. */
const MOST_STRAY = 1 << 16;
const HEADER = /content-length: *(\d+) *\r\n(?:[^\r\n]+\r\n)*\r\n/i;

const encoder = new TextEncoder(), decoder = new TextDecoder();
/** One character for each byte, so that an index into the one is an index into the other. */
const bytewise = new TextDecoder("latin1");

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const whole = new Uint8Array(first.length + second.length);
  whole.set(first);
  whole.set(second, first.length);
  return whole;
}

export function frame(message: unknown): Uint8Array {
  const body = encoder.encode(JSON.stringify(message));
  return joined(encoder.encode(`Content-Length: ${body.length}\r\n\r\n`), body);
}

/** Looks in a short start first, so that many small messages in one piece cost no more each. */
function headerIn(bytes: Uint8Array): RegExpExecArray | null {
  const within = (length: number) => HEADER.exec(bytewise.decode(bytes.subarray(0, length)));
  return within(128) ?? within(MOST_STRAY);
}

/** The bodies of the messages in a stream. Text between them goes to `stray`. */
export async function* bodies(
  stream: AsyncIterable<Uint8Array>,
  stray: (text: string) => void,
): AsyncGenerator<string> {
  let unread: Uint8Array = new Uint8Array(0), body: Uint8Array | undefined, filled = 0;
  for await (const piece of stream) {
    unread = joined(unread, piece);
    while (unread.length > 0) {
      if (!body) {
        const header = headerIn(unread), length = Number(header?.[1]);
        if (!header && unread.length < MOST_STRAY) break;
        if (!header) throw new ServerError("printed what is not the protocol");
        if (length > LARGEST_MESSAGE) {
          throw new ServerError(`sent a message of over ${LARGEST_MESSAGE / 1e6} MB`);
        }
        const before = header.input.slice(0, header.index).replace(/content-type:.*\r\n$/i, "");
        if (before.trim()) stray(before);
        unread = unread.subarray(header.index + header[0].length);
        body = new Uint8Array(length);
      }
      const part = unread.subarray(0, body.length - filled);
      body.set(part, filled);
      unread = unread.subarray(part.length);
      if ((filled += part.length) < body.length) break;
      yield decoder.decode(body);
      body = undefined;
      filled = 0;
    }
  }
}
