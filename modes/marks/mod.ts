import type { Editor } from "../../core/mod.ts";

export type * from "./api.ts";

export default function marks(_e: Editor): void {}
