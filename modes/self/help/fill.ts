/** The help is written for a terminal of 80 columns. */
const WIDTH = 78;

/** A text in lines that fit, each after `indent`. What is in backquotes or is a link stays whole. */
export function fill(text: string, indent = ""): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]{1,60}`|\[[^\]]*\]\([^)]*\)|\S)+/g) ?? []) {
    const fits = lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= WIDTH;
    lines.push(fits ? `${lines.pop()} ${word}` : indent + word);
  }
  return lines;
}

/** Markdown with its paragraphs and list items filled again. Code and tables stay as they are. */
export function refill(markdown: string): string {
  const prose = /^```[^]*?^```|^(- |\d+\. )?(?![#|\s]|```).+(?:\n(?![#|]|```|- |\d+\. | {4}).+)*/gm;
  return markdown.replace(prose, (text: string, bullet = "") => {
    if (text.startsWith("```")) return text;
    const lines = fill(
      text.slice(bullet.length).replace(/\s*\n\s*/g, " "),
      " ".repeat(bullet.length),
    );
    return bullet + lines.join("\n").trimStart();
  });
}
