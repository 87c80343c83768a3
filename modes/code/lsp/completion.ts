// The servers as a source for the completion menu.
import type { Editor, Range, StyledText } from "../../../core/mod.ts";
import type {
  CompletionDetails,
  CompletionItem,
  CompletionList,
  CompletionRequest,
} from "../../editing/completion/mod.ts";
import type { Client } from "./client.ts";
import { type Clients, gather } from "./clients.ts";
import type { Markdown, Prose } from "./markdown.ts";
import { oneLine } from "./places.ts";
import { rangeOf, toPosition } from "./positions.ts";
import { isRange } from "./protocol/text.ts";
import type * as P from "./protocol/types.ts";
import { uriOf } from "./protocol/uri.ts";

const FEATURE = "textDocument/completion";
const SNIPPET = 2;
const TRIGGER_KINDS = { asked: 1, word: 1, trigger: 2, incomplete: 3 } as const;
const MOST_ITEMS = 20_000;

/** The protocol numbers them from 1. */
const KINDS = ("text method function constructor field variable class interface module property " +
  "unit value enum keyword snippet color file reference folder member constant struct event " +
  "operator type").split(" ");

const normalised = (text: string) => text.replace(/\r\n?/g, "\n");

function triggersOf(client: Client): readonly string[] {
  const characters = client.offer(FEATURE)?.triggerCharacters;
  return Array.isArray(characters) ? characters : [];
}

function editsOf({ additionalTextEdits: edits }: P.CompletionItem): CompletionDetails["edits"] {
  return edits?.filter(({ range }) => isRange(range))
    .map(({ range, newText }) => ({ ...rangeOf(range), text: normalised(newText) }));
}

function documentationOf(
  markdown: Markdown,
  item: P.CompletionItem,
  filetype: string,
): Promise<StyledText[]> {
  const { detail, documentation } = item;
  const prose: (Prose | "" | undefined)[] = [
    detail && { language: filetype, value: detail },
    typeof documentation === "string" ? { kind: "plaintext", value: documentation } : documentation,
  ];
  return markdown.render(prose.filter((each): each is Prose => !!each), filetype);
}

/** The punctuation before the word that an item replaces too, as the dot that is to be an arrow. */
function leadOf({ buffer, start }: CompletionRequest, range: Range | undefined): string {
  if (range?.from.line !== start.line || range.from.col >= start.col) return "";
  const lead = buffer.text.lineSlice(start.line, range.from.col, start.col);
  return /[\p{L}\d_]/u.test(lead) ? "" : lead;
}

function itemOf(
  client: Client,
  markdown: Markdown,
  request: CompletionRequest,
  item: P.CompletionItem,
): CompletionItem {
  const { label, labelDetails, textEdit, kind = 1 } = item;
  const text = normalised(textEdit?.newText ?? item.insertText ?? label);
  const given = textEdit && ("range" in textEdit ? textEdit.range : textEdit.insert);
  const range = isRange(given) ? rangeOf(given) : undefined, lead = leadOf(request, range);
  const name = item.filterText?.toString() ?? oneLine(label);
  // The name is matched against all that the item replaces, and stands in for a snippet.
  const lacksLead = !name.includes(lead), newLead = lacksLead ? /^[-.>?:]*/.exec(text)![0] : "";
  const isSnippet = item.insertTextFormat === SNIPPET && /[$\\]/.test(text);
  const detail = labelDetails?.description ?? labelDetails?.detail ?? item.detail;
  return {
    label: oneLine(label),
    kind: KINDS[kind - 1],
    detail: detail && oneLine(detail),
    ...isSnippet ? { snippet: text, text: newLead + name } : { text },
    range,
    filterText: lacksLead ? lead + name : name,
    sortText: item.sortText?.toString(),
    edits: editsOf(item),
    async resolve(signal) {
      const mayAsk = client.offer(FEATURE)?.resolveProvider;
      const more = mayAsk &&
        await client.request("completionItem/resolve", item, signal).catch(() => {});
      const whole = { ...item, ...more || {} };
      return {
        edits: editsOf(whole),
        documentation: await documentationOf(
          markdown,
          whole,
          request.buffer.options.get("filetype"),
        ),
      };
    },
  };
}

export function offerCompletions(e: Editor, clients: Clients, markdown: Markdown): void {
  async function complete(request: CompletionRequest): Promise<CompletionList> {
    const { buffer, cursor, reason, trigger, signal } = request, { version } = buffer;
    if (reason === "asked") await clients.require(buffer, FEATURE);
    if (buffer.version !== version) return { items: [], incomplete: true };
    clients.sync();
    const able = clients.offering(buffer, FEATURE)
      .filter((client) => !trigger || triggersOf(client).includes(trigger));
    // The menu itself fits an answer to what has been typed since.
    const answers = await gather(e, able, (client) =>
      client.request(FEATURE, {
        textDocument: { uri: uriOf(client.buffers.get(buffer)!.path) },
        position: toPosition(cursor),
        context: { triggerKind: TRIGGER_KINDS[reason], triggerCharacter: trigger },
      }, signal));
    return {
      items: answers.flatMap(({ client, result }) =>
        (Array.isArray(result) ? result : result.items ?? []).slice(0, MOST_ITEMS)
          .filter((item) => typeof item?.label === "string")
          .map((item) => itemOf(client, markdown, request, item))
      ),
      incomplete: answers.some(({ result }) => !Array.isArray(result) && result.isIncomplete),
    };
  }

  e.completion.define("lsp", {
    automatic: true,
    serves: (buffer) => !!clients.assignments.choicesOf(buffer)[0],
    triggers: (buffer) => clients.of(buffer).flatMap(triggersOf),
    complete,
  });
}
