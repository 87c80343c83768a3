import type { Editor } from "../../core/mod.ts";

export default function help(_e: Editor): void {}
