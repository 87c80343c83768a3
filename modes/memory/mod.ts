import type { Editor } from "../../core/mod.ts";

export default function memory(_e: Editor): void {}
