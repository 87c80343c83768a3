// From TextMate's scopes, such as `keyword.control.zig`, to faces.

/** The scopes that get each face. The longest that fits wins, and `plain` is no face. */
const SCOPES: Record<string, string> = {
  plain: "keyword.operator meta.embedded meta.interpolation meta.template.expression source " +
    "string.unquoted.plain string.unquoted.argument",
  comment: "comment punctuation.definition.comment",
  keyword: "keyword storage entity.name.tag variable.language keyword.operator.word " +
    "keyword.operator.new keyword.operator.expression",
  string: "string markup.raw markup.inline.raw",
  escape: "constant.character.escape constant.other.placeholder string.regexp " +
    "punctuation.section.embedded punctuation.section.interpolation " +
    "punctuation.definition.template-expression",
  constant: "constant support.constant keyword.other.unit entity.name.label",
  type: "entity.name support.type support.class entity.other.inherited-class keyword.type " +
    "storage.type.primitive storage.type.builtin",
  function: "entity.name.function entity.name.command support.function variable.function",
  key: "entity.other.attribute-name support.type.property-name variable.other.key",
  meta: "keyword.control.directive keyword.other.preprocessor storage.type.annotation " +
    "entity.name.function.decorator punctuation.definition.list",
  heading: "markup.heading entity.name.section",
  strong: "markup.bold",
  emphasis: "markup.italic",
  strikethrough: "markup.strikethrough",
  link: "markup.underline.link",
  inserted: "markup.inserted",
  deleted: "markup.deleted",
  invalid: "invalid.illegal",
};

const TOKENS = new Map(
  Object.entries(SCOPES).flatMap(([token, scopes]) =>
    scopes.split(" ").map((scope) => [scope, token])
  ),
);

function tokenOf(scope: string): string | undefined {
  const dot = scope.lastIndexOf(".");
  return TOKENS.get(scope) ?? (dot < 0 ? undefined : tokenOf(scope.slice(0, dot)));
}

/** The face of text in these scopes, of which the last is the innermost. A comment is one colour. */
export function faceOf(scopes: readonly string[]): string | undefined {
  const tokens = scopes.map(tokenOf);
  const token = tokens.includes("comment") ? "comment" : tokens.findLast(Boolean);
  return token && token !== "plain" ? `syntax.${token}` : undefined;
}
