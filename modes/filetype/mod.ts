import type { Editor } from "../../core/mod.ts";

export default function filetype(_e: Editor): void {}
