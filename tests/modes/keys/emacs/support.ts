import { kbd, launchEmacs } from "./play.ts";

/** An editor with Emacs's keys, which are pressed as Emacs writes them. */
export function emacs(...args: Parameters<typeof launchEmacs>) {
  const editor = launchEmacs(...args);
  const press = (keys: string) => editor.type(kbd(keys));
  return { ...editor, press, bottom: () => editor.screen().at(-1)!.trimEnd() };
}
