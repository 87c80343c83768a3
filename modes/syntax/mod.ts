import type { Editor } from "../../core/mod.ts";

export default function syntax(_e: Editor): void {}
