import type { Window } from "../../../core/mod.ts";

/** Notes what a window shows. The result shows that again, as if no other buffer had been there. */
export function noteView(window: Window): () => void {
  const { buffer, alternate, top, selection } = window;
  return () => {
    window.show(buffer);
    Object.assign(window, { alternate, top, selection });
  };
}
