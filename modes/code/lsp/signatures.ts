// The parameters of the call whose arguments are being typed.
import { type Editor, Failure, type Float, type StyledText } from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import type {} from "../../editing/completion/mod.ts";
import { isPrompting } from "../../editing/prompt/mod.ts";
import { type Invocation, invocationOf } from "./invocation.ts";
import type { Clients } from "./clients.ts";
import type { Markdown } from "./markdown.ts";
import { unbroken } from "./places.ts";
import { toPosition } from "./positions.ts";
import type { ParameterInformation, SignatureHelp } from "./protocol/types.ts";

const FEATURE = "textDocument/signatureHelp";
/** The milliseconds between a key and the question. */
const DELAY = 60;
const HEIGHT = 5;

/** Where a parameter is in a signature's label. One that is named comes after those before it. */
function extentOf(label: string, parameters: ParameterInformation[], index: number): number[] {
  let extent = [0, label.indexOf("(") + 1];
  for (const { label: own } of parameters.slice(0, index + 1)) {
    const start = typeof own === "string" ? label.indexOf(own, extent[1]) : own[0];
    extent = start < 0 ? [0, 0] : [start, typeof own === "string" ? start + own.length : own[1]];
  }
  return parameters[index] ? extent : [0, 0];
}

export class Signatures {
  #float: Float | undefined;
  /** A trigger has been typed, and the server has not yet said that the call is over. */
  #isActive = false;
  #asking: AbortController | undefined;
  readonly #updating: Delayed;

  constructor(
    private readonly e: Editor,
    private readonly clients: Clients,
    private readonly markdown: Markdown,
  ) {
    const updating = this.#updating = new Delayed(
      e,
      DELAY,
      () => void this.#update().catch(() => {}),
    );
    e.faces.define("lsp.parameter", { bold: true, underline: true });
    if (e.launch.batch) return;
    e.addEventListener("afterkey", ({ key }) => {
      if (this.#isActive) return this.#isTyping ? updating.schedule() : this.#close();
      // What Ctrl-Y accepts may be a whole call, with the cursor at its first argument.
      const accepts = key === "<C-y>";
      if (!accepts && (key.length > 1 || /\w/.test(key)) || !this.#isTyping) return;
      const offers = clients.offering(e.buffer, FEATURE).map((client) => client.offer(FEATURE)!);
      this.#isActive = offers.some(({ triggerCharacters }) =>
        accepts || triggerCharacters?.includes?.(key)
      );
      if (this.#isActive) updating.schedule();
    });
    e.addEventListener("focus", () => this.#close());
  }

  /** The lines that describe the call at a place. */
  async describe(call: Invocation, signal?: AbortSignal): Promise<StyledText[]> {
    const [client] = await this.clients.require(call.buffer, FEATURE);
    const about = { position: toPosition(call.cursor) };
    const help = await this.clients.askOne(client, call, FEATURE, about, signal);
    if (!help?.signatures?.[0]) throw new Failure("The cursor is not in a call");
    return await this.#linesOf(help, call.buffer.options.get("filetype"));
  }

  get #isTyping(): boolean {
    const { e } = this;
    return !!e.modes.find(e.mode)?.fallback && e.mode !== "normal" &&
      !e.window.selection?.inclusive &&
      !isPrompting(e);
  }

  async #linesOf(help: SignatureHelp, filetype: string): Promise<StyledText[]> {
    const { signatures } = help,
      index = signatures[help.activeSignature!] ? help.activeSignature! : 0;
    const { label, parameters = [], documentation, activeParameter } = signatures[index];
    const active = activeParameter ?? help.activeParameter ?? 0;
    const [start, end] = extentOf(label, parameters, active);
    const parts = [
      { text: label.slice(0, start) },
      { text: label.slice(start, end), face: "lsp.parameter" },
      { text: label.slice(end) },
      {
        text: signatures[1] ? `  (${index + 1} of ${signatures.length})` : "",
        face: "float.border",
      },
    ].map(({ text, face }) => ({ text: unbroken(text), face }));
    const prose = parameters[active]?.documentation || documentation || "";
    const value = typeof prose === "string" ? { kind: "plaintext" as const, value: prose } : prose;
    return [parts, ...await this.markdown.render([value], filetype)];
  }

  async #update(): Promise<void> {
    const call = invocationOf(this.e), asking = new AbortController();
    this.#asking?.abort();
    this.#asking = asking;
    const lines = await this.describe(call, asking.signal).catch(() => undefined);
    if (asking.signal.aborted || !call.isCurrent()) return;
    if (!lines) return this.#close();
    if (this.#float) this.#float.update({ lines, anchor: call.cursor });
    else {
      const spec = { anchor: call.cursor, lines, side: "above", maxHeight: HEIGHT } as const;
      this.#float = this.e.screen.addFloat(spec);
    }
  }

  #close(): void {
    this.#updating.cancel();
    this.#asking?.abort();
    this.#float?.dispose();
    this.#float = undefined;
    this.#isActive = false;
  }
}
