import type { Editor } from "../../core/mod.ts";

export default function mouse(_e: Editor): void {}
