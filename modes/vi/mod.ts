import type { Editor } from "../../core/mod.ts";

export default function vi(_e: Editor): void {}
