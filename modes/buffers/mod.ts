import type { Editor } from "../../core/mod.ts";

export default function buffers(_e: Editor): void {}
