import type { Editor } from "../../core/mod.ts";

export default function clipboard(_e: Editor): void {}
