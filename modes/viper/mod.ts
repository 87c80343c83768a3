import type { Editor } from "../../core/mod.ts";

export default function viper(_e: Editor): void {}
