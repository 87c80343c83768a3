// Which nodes of the bundled parsers' trees are functions, classes and lists of arguments.
import type { SyntaxNode, Tree } from "@lezer/common";
import { type Buffer, Failure } from "../../../core/mod.ts";
import { type Parsed, parsedOf } from "../syntax/mod.ts";

const named = (list: string) => {
  const names = new Set(list.split(" "));
  return (node: SyntaxNode): boolean => names.has(node.name);
};

const isBody = named(
  "Block Body CompoundStatement ConstructorBody ClassBody EnumBody InterfaceBody RecordBody " +
    "AnnotationTypeBody ObjectType StructBody FieldDeclarationList EnumeratorList " +
    "DeclarationList EnumVariantList OrderedFieldDeclarationList",
);
const isLambda = named("ArrowFunction LambdaExpression ClosureExpression");
const isNamedFunction = named(
  "FunctionDeclaration FunctionExpression MethodDeclaration FunctionDefinition FunctionItem " +
    "FunctionDecl MethodDecl FunctionLiteral ConstructorDeclaration CompactConstructorDeclaration",
);
const isType = named(
  "ClassDeclaration ClassExpression ClassDefinition InterfaceDeclaration EnumDeclaration " +
    "RecordDeclaration AnnotationTypeDeclaration ClassSpecifier StructSpecifier UnionSpecifier " +
    "EnumSpecifier StructItem EnumItem UnionItem TraitItem ImplItem TypeSpec TraitDeclaration",
);
/** What belongs to a definition although the tree has it around that. */
const isWrapper = named(
  "ExportDeclaration AmbientDeclaration DecoratedStatement TemplateDeclaration AttributeItem " +
    "TypeDecl TypeDefinition",
);
const isMember = named("Property PropertyDeclaration VariableDeclaration");

export const isList = named(
  "ArgList ArgumentList Arguments AnnotationArgumentList ParamList ParameterList Parameters " +
    "FormalParameters InferredParameters RecordHeader TypeArgList TypeArgs TypeArguments " +
    "TypeParamList TypeParams TypeParameters TemplateArgumentList TemplateParameterList " +
    "ParenthesizedTokens PatternArgList",
);

/** The block of a function or a class, or the expression of a lambda. */
export function bodyOf(node: SyntaxNode): SyntaxNode | undefined {
  const last = node.lastChild ?? undefined;
  if (isLambda(node)) return last;
  // Go has the body inside the `struct` or `interface` that a name is given to.
  if (node.name === "TypeSpec") {
    return /^(Struct|Interface)Type$/.test(`${last?.name}`) ? bodyOf(last!) : undefined;
  }
  for (let child = last; child; child = child.prevSibling ?? undefined) {
    if (isBody(child)) return child;
  }
}

export function isFunction(node: SyntaxNode): boolean {
  const isMethod = node.name === "Property" && !!node.getChild("ParamList");
  return isLambda(node) || (isNamedFunction(node) || isMethod) && !!bodyOf(node);
}

/** Callbacks are left out, but not a lambda that is given a name. */
export function isDefinition(node: SyntaxNode): boolean {
  const isAnonymous = isLambda(node) || /^Function(Expression|Literal)$/.test(node.name);
  return isFunction(node) && (!isAnonymous || isMember(node.parent!));
}

export const isClass = (node: SyntaxNode): boolean =>
  isType(node) && (!!bodyOf(node) || node.name === "StructItem");

/** A definition with its `export`, decorators, attributes or `template`. */
export function whole(node: SyntaxNode): SyntaxNode {
  return node.parent && isWrapper(node.parent) ? whole(node.parent) : node;
}

/** The same, with the name that a lambda is given. */
export function withName(node: SyntaxNode): SyntaxNode {
  return whole(node.parent && isMember(node.parent) ? node.parent : node);
}

export function requireTree(buffer: Buffer): { parsed: Parsed; tree: Tree } {
  const parsed = parsedOf(buffer), tree = parsed?.tree();
  if (parsed && tree) return { parsed, tree };
  const filetype = buffer.options.get("filetype") || "plain text";
  const isParsed = !parsed || parsed.tree(0);
  throw new Failure(
    `No syntax tree: ${
      isParsed ? "the text is too large, or nested too deep" : `${filetype} has no parser`
    }`,
  );
}

/** The nodes that touch the text between two offsets and pass a test, outer ones first. */
export function nodesIn(tree: Tree, from: number, to: number, test: (node: SyntaxNode) => boolean) {
  const found: SyntaxNode[] = [];
  tree.iterate({ from, to, enter: ({ node }) => void (test(node) && found.push(node)) });
  return found;
}
