import type { Editor } from "../../core/mod.ts";

export default function theme(_e: Editor): void {}
