import type { Editor } from "../core/mod.ts";

/** Makes `console` speak through messages, so that it never writes over the screen. */
export function captureConsole(e: Editor): void {
  const plain = e.launch.batch ? "output" : "info";
  const say = (kind: "output" | "info" | "warning") => (...values: unknown[]) =>
    e.message(values.map((it) => typeof it === "string" ? it : Deno.inspect(it)).join(" "), kind);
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
