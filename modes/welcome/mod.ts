import type { Editor } from "../../core/mod.ts";

export default function welcome(_e: Editor): void {}
