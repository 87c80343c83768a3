import type { Editor } from "../../core/mod.ts";

export default function editorconfig(_e: Editor): void {}
