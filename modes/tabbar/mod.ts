import type { Editor } from "../../core/mod.ts";

export default function tabbar(_e: Editor): void {}
