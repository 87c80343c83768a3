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

/** Makes `console` speak through messages, so that it never writes over the screen. */
export function captureConsole(e: Editor): void {
  const plain = e.launch.batch ? "output" : "info";
  const say = (kind: "output" | "info" | "warning") => (...values: unknown[]) =>
    e.message(format(values), kind);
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
