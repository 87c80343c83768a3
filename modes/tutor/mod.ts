import type { Editor } from "../../core/mod.ts";

export default function tutor(_e: Editor): void {}
