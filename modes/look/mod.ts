import type { Editor } from "../../core/mod.ts";

export default function look(_e: Editor): void {}
