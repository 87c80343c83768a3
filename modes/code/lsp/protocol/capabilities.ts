// What this client tells servers that it can do, and how they say what they can.
import type { ClientCapabilities, MarkupKind, Method, ServerCapabilities } from "./types.ts";

const upTo = <T>(last: number) => ({
  valueSet: Array.from({ length: last }, (_, i) => i + 1) as T[],
});
const markup: MarkupKind[] = ["markdown", "plaintext"];
const dynamic = { dynamicRegistration: true }, links = { ...dynamic, linkSupport: true };
const diagnostics = { dataSupport: true, relatedInformation: true, tagSupport: upTo<1 | 2>(2) };

export const CLIENT_CAPABILITIES: ClientCapabilities = {
  general: { positionEncodings: ["utf-16"] },
  window: { workDoneProgress: true, showMessage: {} },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: {
      documentChanges: true,
      resourceOperations: ["create", "rename", "delete"],
      failureHandling: "transactional",
      normalizesLineEndings: true,
    },
    didChangeConfiguration: dynamic,
    didChangeWatchedFiles: { ...dynamic, relativePatternSupport: true },
    executeCommand: dynamic,
    symbol: { ...dynamic, symbolKind: upTo(26) },
    diagnostics: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    synchronization: { didSave: true },
    publishDiagnostics: { ...diagnostics, versionSupport: true },
    diagnostic: { ...dynamic, ...diagnostics },
    hover: { ...dynamic, contentFormat: markup },
    signatureHelp: {
      ...dynamic,
      signatureInformation: {
        documentationFormat: markup,
        parameterInformation: { labelOffsetSupport: true },
        activeParameterSupport: true,
      },
    },
    completion: {
      ...dynamic,
      contextSupport: true,
      // clangd's own: with it, `pointer.` offers members, which make the dot an arrow.
      ...{ editsNearCursor: true },
      completionItemKind: upTo(25),
      completionItem: {
        snippetSupport: true,
        labelDetailsSupport: true,
        documentationFormat: markup,
        resolveSupport: { properties: ["documentation", "detail", "additionalTextEdits"] },
      },
    },
    definition: links,
    implementation: links,
    typeDefinition: links,
    references: dynamic,
    documentSymbol: { ...dynamic, symbolKind: upTo(26), hierarchicalDocumentSymbolSupport: true },
    rename: dynamic,
    codeAction: {
      ...dynamic,
      dataSupport: true,
      isPreferredSupport: true,
      resolveSupport: { properties: ["edit"] },
      codeActionLiteralSupport: {
        codeActionKind: { valueSet: ["", "quickfix", "refactor", "source"] },
      },
    },
    formatting: dynamic,
    rangeFormatting: dynamic,
    inlayHint: dynamic,
  },
};

/** The requests that a server has to offer before it is asked: where it says so, and what they are. */
export const FEATURES = {
  "textDocument/codeAction": ["codeActionProvider", "code actions"],
  "textDocument/completion": ["completionProvider", "completion"],
  "textDocument/definition": ["definitionProvider", "definitions"],
  "textDocument/diagnostic": ["diagnosticProvider", "diagnostics"],
  "textDocument/documentSymbol": ["documentSymbolProvider", "a file's symbols"],
  "textDocument/formatting": ["documentFormattingProvider", "formatting"],
  "textDocument/hover": ["hoverProvider", "hover"],
  "textDocument/implementation": ["implementationProvider", "implementations"],
  "textDocument/inlayHint": ["inlayHintProvider", "inlay hints"],
  "textDocument/rangeFormatting": ["documentRangeFormattingProvider", "formatting of a range"],
  "textDocument/references": ["referencesProvider", "references"],
  "textDocument/rename": ["renameProvider", "renaming"],
  "textDocument/signatureHelp": ["signatureHelpProvider", "signatures"],
  "textDocument/typeDefinition": ["typeDefinitionProvider", "type definitions"],
  "workspace/symbol": ["workspaceSymbolProvider", "a project's symbols"],
} as const satisfies Partial<Record<Method, readonly [keyof ServerCapabilities, string]>>;

export type Feature = keyof typeof FEATURES;

/** The options of a feature that this client looks at. */
export interface Offer {
  readonly resolveProvider?: boolean;
  readonly triggerCharacters?: readonly string[];
  readonly identifier?: string;
}
