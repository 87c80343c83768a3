import type { Editor } from "../../core/mod.ts";

export default function emacs(_e: Editor): void {}
