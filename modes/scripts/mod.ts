import type { Editor } from "../../core/mod.ts";

export default function scripts(_e: Editor): void {}
