import { type Editor, Failure, join } from "e";

export default function (e: Editor) {
  e.ex.define("check", {
    doc: "Run the project's ./check, and list the places that it prints.",
    async run() {
      const project = e.trust.project();
      if (!e.trust.allows(project)) throw new Failure("./check is the project's: :trust it first");
      const { stdout } = await e.shell.start("./check", { cwd: project });
      const entries = [...stdout.matchAll(/^(.+?):(\d+): (.*)/gm)].map(([, name, line, text]) => (
        { text, place: { path: join(project, name), line: Number(line) } }
      ));
      e.quickfix.set(entries, { title: "./check" });
      e.ex("cwindow");
    },
  });
}
