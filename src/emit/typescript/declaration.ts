import { type Doc, generated } from "./doc.ts";

/** The parts of the output, in the order in which they stand in a file. */
export const SECTIONS = [
  "types",
  "decoders",
  "accessors",
  "checks",
  "converters",
  "shapes",
] as const;

export type Section = (typeof SECTIONS)[number];

export type CodeSection = Exclude<Section, "types">;

/** One top-level statement of the output. */
export type Declaration = TypeDeclaration | CodeDeclaration;

export type TypeDeclaration = Head<"types"> & TypeSyntax;

export type CodeDeclaration = Head<CodeSection> & CodeSyntax;

interface Head<Where extends Section> {
  readonly name: string;
  readonly section: Where;
  /** The type that the declaration is for. Without one, each module that uses it gets a copy. */
  readonly owner?: string;
  /** One line, for the editor's hover. */
  readonly comment?: string | undefined;
  /** The declaration of `templates/` that this one replaces, wherever the runtime uses it. */
  readonly replaces?: string;
}

export type TypeSyntax = InterfaceSyntax | AliasSyntax;

interface AliasSyntax {
  readonly kind: "alias";
  readonly typeParameters?: string[];
  readonly type: Doc;
}

export interface InterfaceSyntax {
  readonly kind: "interface";
  /** The generated interface that it extends. */
  readonly base?: string;
  readonly properties: readonly Property[];
  readonly index?: Index;
}

export type CodeSyntax =
  { readonly kind: "const"; readonly type?: Doc; readonly value: Doc } | FunctionSyntax;

export interface FunctionSyntax extends Signature {
  readonly kind: "function";
  readonly overloads?: readonly Signature[];
  readonly body: readonly Doc[];
}

export interface Signature {
  readonly typeParameters?: readonly Doc[];
  readonly parameters: readonly Parameter[];
  readonly returns: Doc;
}

export type Parameter = readonly [name: string, type: Doc];

export interface Property {
  readonly name: string;
  readonly type: Doc;
  readonly isOptional?: boolean;
  readonly isReadonly?: boolean;
  readonly comment?: readonly string[];
}

interface Index {
  readonly type: Doc;
  readonly isReadonly: boolean;
}

export const VALUE: Parameter = ["value", "unknown"];

/** Whether users import the declaration. A private one is written only if something uses it. */
export function isPublic({ section }: Declaration): boolean {
  return section === "types" || section === "decoders" || section === "accessors";
}

/** All the code in a declaration, to be searched for the names that it uses. */
export function docsOf(declaration: Declaration): Doc {
  switch (declaration.kind) {
    case "interface": {
      const { base, properties, index } = declaration;
      return [base ? generated(base) : "", properties.map(({ type }) => type), index?.type ?? ""];
    }
    case "alias":
      return declaration.type;
    case "const":
      return [declaration.type ?? "", declaration.value];
    case "function":
      return [[declaration, ...(declaration.overloads ?? [])].map(signatureDocs), declaration.body];
  }
}

function signatureDocs({ typeParameters = [], parameters, returns }: Signature): Doc {
  return [typeParameters, parameters.map(([, type]) => type), returns];
}
