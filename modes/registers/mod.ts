import type { Editor } from "../../core/mod.ts";

export type * from "./api.ts";

export default function registers(_e: Editor): void {}
