/** The help is written for a terminal of 80 columns. */
const WIDTH = 78;

/** What is in backquotes or is a link stays whole. */
const wordsOf = (text: string): string[] =>
  text.match(/(?:`[^`]{1,60}`|\[[^\]]*\]\([^)]*\)|\S)+/g) ?? [];

/** A text in lines that fit, each after `indent`. */
export function fill(text: string, indent = "", width = WIDTH): string[] {
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    const fits = lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : indent + word);
  }
  return lines;
}

const longest = (texts: string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 1);

/** A table whose widest columns give way until it fits, as far as their words allow. */
function narrowed(table: string): string {
  const lines = table.split("\n");
  const [head, rule, ...body] = lines.map((line) =>
    line.split(/(?<!\\)\|/).slice(1, -1).map((cell) => cell.trim())
  );
  const isRegular = rule && [rule, ...body].every(({ length }) => length === head.length);
  if (!isRegular || longest(lines) <= WIDTH) return table;
  const columns = head.map((title, index) => {
    const cells = [title, ...body.map((row) => row[index])];
    return { width: Math.min(WIDTH, longest(cells)), least: longest(cells.flatMap(wordsOf)) };
  });
  for (
    let over = columns.reduce((sum, { width }) => sum + width + 3, 1 - WIDTH);
    over > 0;
    over--
  ) {
    const loose = columns.filter(({ width, least }) => width > least);
    if (loose.length === 0) break;
    loose.reduce((widest, each) => each.width > widest.width ? each : widest).width--;
  }
  const rowOf = (cells: string[]) => {
    const filled = cells.map((cell, index) => fill(cell, "", columns[index].width));
    return Array.from(
      { length: Math.max(...filled.map(({ length }) => length)) },
      (_, line) =>
        `| ${
          filled.map((cell, index) => (cell[line] ?? "").padEnd(columns[index].width)).join(" | ")
        } |`,
    );
  };
  return [head, columns.map(({ width }) => "-".repeat(width)), ...body].flatMap(rowOf).join("\n");
}

/** Markdown with its paragraphs, list items and tables filled again. Code stays as it is. */
export function refill(markdown: string): string {
  const prose =
    /^```[^]*?^```|^\|.*(?:\n\|.*)*|^(- |\d+\. )?(?![#|\s]|```).+(?:\n(?![#|]|```|- |\d+\. | {4}).+)*/gm;
  return markdown.replace(prose, (text: string, bullet = "") => {
    if (text.startsWith("```")) return text;
    if (text.startsWith("|")) return narrowed(text);
    const lines = fill(
      text.slice(bullet.length).replace(/\s*\n\s*/g, " "),
      " ".repeat(bullet.length),
    );
    return bullet + lines.join("\n").trimStart();
  });
}
