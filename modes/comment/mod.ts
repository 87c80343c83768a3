import type { Editor } from "../../core/mod.ts";

export default function comment(_e: Editor): void {}
