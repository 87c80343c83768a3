import type { Editor } from "../../core/mod.ts";

export default function pager(_e: Editor): void {}
