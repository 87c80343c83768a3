import type { Editor } from "../../core/mod.ts";

export default function indent(_e: Editor): void {}
