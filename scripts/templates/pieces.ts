// Cuts a declaration of `templates/` into pieces wherever the emitter may change it: at each
// top-level name that it uses, and around the lines that only some outputs need, which are:
//
// - An optional member of the runtime's interface `Shape`, where it is declared or set. It is kept
//   only if the output reads it.
// - A statement under `// @if nested`, kept only if the output has the declaration `nested`, or
//   under `// @if Shape.write`, kept only if some shape in the output sets `write`.
import { type Identifier, type InterfaceDeclaration, Node, type Statement } from "ts-morph";
import type { Reference } from "../../src/emit/typescript/doc.ts";
import type { Piece, Template } from "../../src/emit/typescript/library.ts";

const DIRECTIVE = "// @if ";

/** A stretch of the source, and what stands for it. */
interface Cut {
  readonly start: number;
  readonly end: number;
  readonly pieces: readonly Piece[];
}

/** The statement without its `export`. `shape` is the interface whose unused members can go. */
export function partOf(statement: Statement, shape: InterfaceDeclaration): Template["parts"][0] {
  const source = statement.getSourceFile().getFullText();
  // Drops each `\r`, so that a checkout with CRLF line ends gives the same output.
  const text = (from: number, to: number): string => source.slice(from, to).replaceAll("\r", "");
  const lineEnd = (position: number): number => source.indexOf("\n", position) + 1;
  // `inspect` always stays, or the variables that only it uses would be reported as unused.
  const optional = shape
    .getProperties()
    .filter((one) => one.hasQuestionToken() && one.getName() !== "inspect");
  const members = new Map(optional.map((one) => [one.getName(), one]));

  const spliced = (start: number, end: number, cuts: readonly Cut[]): Piece[] => [
    ...cuts.flatMap((cut, index) => [
      text(cuts[index - 1]?.end ?? start, cut.start),
      ...cut.pieces,
    ]),
    text(cuts.at(-1)?.end ?? start, end),
  ];

  const cutsOf = (node: Node): Cut[] => {
    if (Node.isIdentifier(node)) return referenceCut(node);
    const inner = node.forEachChildAsArray().flatMap(cutsOf);
    const name = propertyName(node) ?? "";
    const member = members.get(name);
    const isSet = Node.isObjectLiteralExpression(node.getParent());
    const hasOwnLines = node.isFirstNodeOnLine() && (member === node || sets(node, member));
    const directive = Node.isStatement(node) && node !== statement ? directiveOf(node) : undefined;
    const features: Piece[] = [];
    if (member && isSet) features.push({ kind: "feature", name: `Shape.${name}` });
    if (member && !hasOwnLines) features.push({ kind: "feature", name: `uses ${name}` });

    if (directive === undefined && !hasOwnLines) {
      return [{ start: node.getStart(), end: node.getStart(), pieces: features }, ...inner];
    }
    const [start, end] = [lineEnd(node.getFullStart()), lineEnd(node.getEnd())];
    const code = spliced(directive ? lineEnd(start) : start, end, inner);
    const anyOf = directive ?? [`uses ${name}`];
    return [{ start, end, pieces: [...features, { kind: "optional", anyOf, code }] }];
  };

  const keyword = Node.isExportable(statement) ? statement.getExportKeyword() : undefined;
  const start = keyword ? keyword.getEnd() + 1 : statement.getStart();
  const cuts = cutsOf(statement).filter(({ pieces }) => pieces.length > 0);
  return {
    comment: text(statement.getStart(true), statement.getStart()),
    code: spliced(start, statement.getEnd(), cuts),
  };
}

function directiveOf(node: Node): string[] | undefined {
  const comment = node.getLeadingCommentRanges()[0]?.getText();
  return comment?.startsWith(DIRECTIVE) ? comment.slice(DIRECTIVE.length).split(" ") : undefined;
}

/** The name of the property that a node declares, sets or reads. */
function propertyName(node: Node): string | undefined {
  if (Node.isBindingElement(node)) return node.getPropertyNameNode()?.getText() ?? node.getName();
  const isMember =
    Node.isPropertySignature(node) || Node.isObjectLiteralExpression(node.getParent());
  const isProperty = isMember || Node.isPropertyAccessExpression(node);
  return isProperty && Node.hasName(node) ? node.getName() : undefined;
}

/** Whether a node of an object literal sets this very member, and not another of its name. */
function sets(node: Node, member: Node | undefined): boolean {
  const literal = node.getParent();
  if (member === undefined || !Node.isObjectLiteralExpression(literal)) return false;
  const property = literal.getContextualType()?.getProperty(propertyName(node) ?? "");
  return property?.getDeclarations()[0] === member;
}

function referenceCut(identifier: Identifier): Cut[] {
  const origin = originOf(identifier);
  if (origin === undefined) return [];
  const name = identifier.getText();
  // In `{ get }` the value may be renamed, and the key must not be.
  const key = Node.isShorthandPropertyAssignment(identifier.getParent()) ? `${name}: ` : "";
  const pieces = [key, { kind: "reference", origin, name } as const];
  return [{ start: identifier.getStart(), end: identifier.getEnd(), pieces }];
}

/** Gives `undefined` for a local name or a property, which no name in the output can hide. */
function originOf(identifier: Identifier): Reference["origin"] | undefined {
  const parent = identifier.getParent();
  const isShorthand = Node.isShorthandPropertyAssignment(parent);
  const named = isShorthand ? parent.getValueSymbol() : identifier.getSymbol();
  // The `z` of `import * as z`, which is renamed like a helper if a type has that name.
  if (Node.isNamespaceImport(named?.getDeclarations()[0])) return "library";
  const [declaration] = (named?.getAliasedSymbol() ?? named)?.getDeclarations() ?? [];
  const statement = Node.isVariableDeclaration(declaration)
    ? declaration.getVariableStatement()
    : declaration;
  const file = statement?.getParent();
  if (!Node.isSourceFile(file)) return undefined;
  if (!file.isDeclarationFile()) return "library";
  return file.getFilePath().includes("/node_modules/zod/") ? undefined : "global";
}
