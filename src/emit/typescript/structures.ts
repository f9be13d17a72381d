import type * as Morph from "ts-morph";
import type { Declaration, Parameter, Property, Signature } from "./declaration.ts";
import { flatText, join, layOut, LINE_WIDTH, hardLine, type Doc, type Spelling } from "./doc.ts";
import { morph } from "./morph.ts";

const { StructureKind, VariableDeclarationKind } = morph;

/**
 * Stands for a line break inside a structure. ts-morph would indent after a real one in its own
 * way, and this is white space that no escaped text holds.
 */
const BREAK = "\v";

/** Stands for a trailing comma and a line break. ts-morph miscounts a list that has the comma. */
const LIST_END = "\f";

export function restoreBreaks(text: string): string {
  return text.replace(/ ?\v|\f ?/g, (mark) => (mark.endsWith(BREAK) ? "\n" : ",\n"));
}

/** Lays out code that stands between two texts on its line. */
type Printer = (before: string, doc: Doc, after: string) => string;

function printerFor(spell: Spelling): Printer {
  return (before, doc, after) => {
    const flat = flatText(doc, spell);
    if (flat !== undefined && before.length + flat.length + after.length <= LINE_WIDTH) return flat;
    const indentation = before.length - before.trimStart().length;
    return layOut(doc, { indentation, column: before.length, trailing: after.length }, spell).join(
      BREAK,
    );
  };
}

export function structureOf(
  declaration: Declaration,
  isExported: boolean,
  spell: Spelling,
): Morph.StatementStructures {
  const print = printerFor(spell);
  const { name } = declaration;
  const start = isExported ? "export " : "";
  switch (declaration.kind) {
    case "interface": {
      const { index } = declaration;
      return {
        kind: StructureKind.Interface,
        name,
        isExported,
        properties: declaration.properties.map((property) => propertyStructure(property, print)),
        indexSignatures: (index ? [index] : []).map(({ type, isReadonly }) => ({
          isReadonly,
          keyName: "key",
          keyType: "string",
          returnType: print(`  ${isReadonly ? "readonly " : ""}[key: string]: `, type, ";"),
        })),
      };
    }
    case "alias": {
      const type = print(`${start}type ${name} = `, declaration.type, ";");
      return { kind: StructureKind.TypeAlias, name, isExported, type };
    }
    case "const": {
      const type = declaration.type && flatText(declaration.type, spell);
      const before = `${start}const ${name}${type ? `: ${type}` : ""} = `;
      const initializer = initializerText(before, declaration.value, print);
      return {
        kind: StructureKind.VariableStatement,
        declarationKind: VariableDeclarationKind.Const,
        isExported,
        declarations: [{ name, ...(type && { type }), initializer }],
      };
    }
    case "function": {
      const head = `${start}function ${name}`;
      return {
        kind: StructureKind.Function,
        name,
        isExported,
        ...signatureStructure(head, declaration, " {", spell),
        overloads:
          declaration.overloads?.map((one) => signatureStructure(head, one, ";", spell)) ?? [],
        statements: print("  ", join(hardLine, declaration.body), ""),
      };
    }
  }
}

/** A value starts on the next line if not even its first line fits after the `=`. */
function initializerText(before: string, value: Doc, print: Printer): string {
  const text = print(before, value, ";");
  const [firstLine = ""] = text.split(BREAK, 1);
  if (before.length + firstLine.length <= LINE_WIDTH) return text;
  return `${BREAK}  ${print("  ", value, ";")}`;
}

function propertyStructure(
  { name, type, isOptional = false, isReadonly = false, comment = [] }: Property,
  print: Printer,
): Morph.OptionalKind<Morph.PropertySignatureStructure> {
  const before = `  ${isReadonly ? "readonly " : ""}${name}${isOptional ? "?" : ""}: `;
  return {
    name,
    isReadonly,
    hasQuestionToken: isOptional,
    type: print(before, type, ";"),
    docs: comment.length > 0 ? [comment.join("\n")] : [],
  };
}

interface SignatureStructure {
  readonly typeParameters: string[];
  readonly parameters: Morph.OptionalKind<Morph.ParameterDeclarationStructure>[];
  readonly returnType: string;
}

function signatureStructure(
  head: string,
  { typeParameter, parameters, returns }: Signature,
  end: string,
  spell: Spelling,
): SignatureStructure {
  const flat = (doc: Doc): string => flatText(doc, spell) ?? "";
  const constraint = typeParameter?.constraint ? ` extends ${flat(typeParameter.constraint)}` : "";
  const typeParameters = typeParameter ? [typeParameter.name + constraint] : [];
  const oneLine = {
    typeParameters,
    parameters: parameters.map(([name, type]) => ({ name, type: flat(type) })),
    returnType: flat(returns),
  };
  const generics = typeParameters.map((text) => `<${text}>`).join("");
  const list = oneLine.parameters.map(({ name, type }) => `${name}: ${type}`).join(", ");
  if (`${head}${generics}(${list}): ${oneLine.returnType}${end}`.length <= LINE_WIDTH)
    return oneLine;

  const print = printerFor(spell);
  const onOwnLine = ([name, type]: Parameter, index: number): { name: string; type: string } => ({
    name: `${BREAK}  ${name}`,
    type: print(`  ${name}: `, type, ",") + (index === parameters.length - 1 ? LIST_END : ""),
  });
  return {
    typeParameters,
    parameters: parameters.map(onOwnLine),
    returnType: print("): ", returns, end),
  };
}

/** The names between the braces of an import or export, on one line or on a line each. */
export function specifiers(names: readonly string[], statement: string): string[] {
  if (names.length === 1 || statement.length + names.join(", ").length <= LINE_WIDTH)
    return [...names];
  return names.map(
    (name, index) => `${BREAK}  ${name}${index === names.length - 1 ? LIST_END : ""}`,
  );
}
