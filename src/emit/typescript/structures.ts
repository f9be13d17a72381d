import type * as Morph from "ts-morph";
import type { Declaration, Property } from "./declaration.ts";
import { LINE_WIDTH, type Printer, printerFor, type Spelling } from "./doc.ts";
import { morph } from "./morph.ts";

const { StructureKind } = morph;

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

export function structureOf(
  declaration: Extract<Declaration, { kind: "interface" | "alias" }>,
  isExported: boolean,
  spell: Spelling,
): Morph.StatementStructures {
  const print = printerFor(spell, BREAK);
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
  }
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

/** The names between the braces of an import or export, on one line or on a line each. */
export function specifiers(names: readonly string[], statement: string): string[] {
  if (names.length === 1 || statement.length + names.join(", ").length <= LINE_WIDTH)
    return [...names];
  return names.map(
    (name, index) => `${BREAK}  ${name}${index === names.length - 1 ? LIST_END : ""}`,
  );
}
