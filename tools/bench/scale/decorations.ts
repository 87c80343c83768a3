// A script's decorations, each with a face, a sign and inline text.
import { homeWith, repeated } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, insertEcho, prepare } from "../timing.ts";
import { LAYOUTS, type Trial } from "./trial.ts";

const SCRIPT = `
  const layer = e.decorations.layer(), face = "error", sign = { text: "!", face };
  e.keys.bind("normal", "<F5>", () => {
    const found = e.buffer.text.lines().flatMap((text, line) =>
      Array.from(text.matchAll(/name/g), ({ index: col }) => (
        { from: { line, col }, to: { line, col: col + 4 }, face, sign, inline: "a: " }
      ))
    );
    layer.replace(e.buffer, found);
  });
`;

export async function* decorations(count: number): Trial {
  const env = homeWith("decorations", SCRIPT);
  for (const [layout, end] of Object.entries(LAYOUTS)) {
    const piece = (n: number) => `call(name${n});${end}`;
    const file = repeated(`decorations-${count}-${end.charCodeAt(0)}.txt`, count, piece);
    await using session = new Session([BINARY], file, { env });
    prepare(session, "j");
    yield [`${layout}: adding them`, costOf(session, "<F5>")];
    yield [`${layout}: a key`, insertEcho(session, "i")];
    yield [`${layout}: a new line`, insertEcho(session, "a", { lead: "<CR>" })];
    yield [`${layout}: \`:%s\` beside each`, costOf(session, ":%s/call/apply/g<CR>")];
    yield [`${layout}: \`u\``, costOf(session, "u")];
  }
}
