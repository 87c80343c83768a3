import type { Editor } from "e";

export default function (e: Editor) {
  let time = "";
  const tick = () => time = new Date().toTimeString().slice(0, 8);
  tick();
  e.every(1000, tick);
  e.status.add("clock", { order: 100, text: () => time });
}
