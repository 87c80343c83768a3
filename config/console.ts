import type { Editor } from "../core/mod.ts";

const show = (value: unknown): string => typeof value === "string" ? value : Deno.inspect(value);

function format([first = "", ...rest]: unknown[]): string {
  const filled = typeof first !== "string" || rest.length === 0
    ? show(first)
    : first.replace(/%[sdifoOjc%]/g, (code) => {
      if (code === "%%" || rest.length === 0) return code === "%%" ? "%" : code;
      const value = rest.shift();
      return code === "%c" ? "" : show(value);
    });
  return [filled, ...rest.map(show)].join(" ");
}

/** Requests that draw nothing: a title or the like, a cursor shape, the bell. */
const INVISIBLE = /^(?:\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\[\d* q|\x07)+$/;

/** `process.stdout` and `process.stderr` write through these, once they are no terminals. */
function captureStream(stream: typeof Deno.stdout, say: (text: string) => void): void {
  const passOn = stream.writeSync.bind(stream);
  const writeSync = (bytes: Uint8Array): number => {
    const text = new TextDecoder().decode(bytes);
    if (INVISIBLE.test(text)) return passOn(bytes);
    if (text.trim()) say(text.replace(/\r?\n$/, ""));
    return bytes.length;
  };
  Object.assign(stream, {
    writeSync,
    write: (bytes: Uint8Array) => Promise.resolve(writeSync(bytes)),
    isTerminal: () => false,
  });
  Object.defineProperty(stream, "writable", {
    get: () => new WritableStream({ write: (bytes) => void writeSync(bytes) }),
  });
}

/** Makes `console` and the standard streams speak through messages, and never over the screen. */
export function captureConsole(e: Editor): void {
  const plain = e.launch.batch ? "output" : "info";
  const say = (kind: "output" | "info" | "warning") => (...values: unknown[]) =>
    e.message(format(values), kind);
  if (!e.launch.batch) {
    captureStream(Deno.stdout, say("info"));
    captureStream(Deno.stderr, say("warning"));
  }
  const quiet = () => {};
  Reflect.set(
    globalThis,
    "console",
    new Proxy({
      ...{
        log: say(plain),
        info: say(plain),
        debug: say(plain),
        dir: say(plain),
        table: say(plain),
      },
      ...{ warn: say("warning"), error: say("warning"), trace: say("warning") },
    }, { get: (methods, name) => Reflect.get(methods, name) ?? quiet }),
  );
}
