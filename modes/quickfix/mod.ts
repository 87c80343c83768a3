import type { Editor } from "../../core/mod.ts";

export default function quickfix(_e: Editor): void {}
