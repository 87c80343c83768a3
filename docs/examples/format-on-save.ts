import type { Editor } from "e";

const FORMATTERS: Record<string, string> = {
  go: "gofmt",
  typescript: "deno fmt -",
};

export default function (e: Editor) {
  e.addEventListener("beforesave", ({ buffer }) => {
    const formatter = FORMATTERS[buffer.options.get("filetype")];
    if (!formatter) return;
    const result = e.shell.run(formatter, { input: buffer.text });
    if (result.status === 0) buffer.setText(result.stdout);
    else e.message(`Not formatted: ${result.stderr.trim()}`, "warning");
  });
}
