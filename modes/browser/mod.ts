import type { Editor } from "../../core/mod.ts";

export default function browser(_e: Editor): void {}
