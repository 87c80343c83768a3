import type { Editor } from "e";

export default function (e: Editor) {
  e.keys.bind("normal", "<F6>", async () => {
    const counter = e.shell.spawn(["wc", "-w"]);
    counter.write(e.buffer.text.toString());
    counter.closeInput();
    let count = "";
    for await (const piece of counter.stdout) count += new TextDecoder().decode(piece);
    const float = e.screen.addFloat({ anchor: e.cursor, lines: [`${count.trim()} words`] });
    e.addEventListener("keypress", float.dispose, { once: true });
  });
}
