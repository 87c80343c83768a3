import type { Editor } from "../../core/mod.ts";

export default function keymap(_e: Editor): void {}
