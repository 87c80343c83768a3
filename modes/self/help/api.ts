declare module "../../../core/mod.ts" {
  interface Events {
    /**
     * The help is gathering its pages. Add one by its name, with a function that gives its Markdown.
     * Its headings become topics.
     */
    helppages: { readonly pages: Map<string, () => string> };
  }
}

export {};
