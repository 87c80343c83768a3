// The editor's end of the TextMate thread, which starts when it is first asked something.
import { Failure, type Span } from "../../../../core/mod.ts";
import type { Forget, Reply, Request } from "./protocol.ts";

/** The build bundles the thread apart, under the second name. */
const ENTRY = import.meta.url.endsWith(".ts") ? "thread.ts" : "textmate/thread.js";

const waiting = new Map<number, (reply: Reply) => void>();
const owners = new FinalizationRegistry((forget: number) => send({ forget }));
let thread: Worker | undefined, texts = 0;

function start(): Worker {
  const worker = new Worker(new URL(ENTRY, import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.text)?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    thread = undefined;
    waiting.forEach((answer, text) => answer({ text, error: event.message }));
  };
  return worker;
}

function send(message: Request | Forget): void {
  (thread ??= start()).postMessage(message);
}

/** A number for a new text. The thread remembers the text for as long as `owner` lives. */
export function newText(owner: object): number {
  owners.register(owner, ++texts);
  return texts;
}

/** There may be one request at a time for each text. */
export async function ask(request: Request): Promise<Span[][]> {
  const reply = await new Promise<Reply>((resolve) => {
    waiting.set(request.text, resolve);
    send(request);
  });
  waiting.delete(request.text);
  if ("error" in reply) throw new Failure(reply.error);
  return reply.spans;
}
