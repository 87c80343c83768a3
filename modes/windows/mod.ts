import type { Editor } from "../../core/mod.ts";

export default function windows(_e: Editor): void {}
