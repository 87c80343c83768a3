// The mouse.
import type { Dispose, Editor } from "../../../core/mod.ts";
import defer * as commands from "./commands.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The editor takes the mouse from the terminal. */
    mouse: boolean;
  }
}

export default function mouse(e: Editor): void {
  let release: Dispose | undefined;
  e.defer("commands", () => commands.defineCommands(e));

  function capture(): void {
    release?.();
    release = e.options.get("mouse") && !e.launch.batch ? e.screen.captureMouse() : undefined;
  }
  e.options.define("mouse", {
    doc: "Use the mouse. Most terminals still select text by themselves while Shift is held.",
    default: true,
  });
  e.addEventListener("option", ({ name }) => name === "mouse" && capture());
  capture();
}
