import type { Editor } from "../../core/mod.ts";

export default function picker(_e: Editor): void {}
