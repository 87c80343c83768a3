import type { Editor } from "../../core/mod.ts";

export default function filler(_e: Editor): void {}
