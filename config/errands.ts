// The flags that do one thing and exit, without starting the editor.
import { helpText, VERSION } from "./flags.ts";

function print(text: string): void {
  console.log(text);
}

export const ERRANDS: Record<string, (env: Record<string, string>) => void | Promise<void>> = {
  help: () => print(helpText()),
  version: () => print(`e ${VERSION}`),
};
