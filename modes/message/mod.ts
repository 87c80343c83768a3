import type { Editor } from "../../core/mod.ts";

export default function message(_e: Editor): void {}
