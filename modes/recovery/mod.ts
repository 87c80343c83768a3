import type { Editor } from "../../core/mod.ts";

export default function recovery(_e: Editor): void {}
