import type { Doc } from "./doc.ts";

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

/** One top-level statement of the output. */
export type Declaration = Placement & Syntax;

export interface Placement {
  readonly name: string;
  readonly section: Section;
  /** The type that it belongs to. A private helper without one is copied wherever it is used. */
  readonly owner?: string;
}

export type Syntax =
  | { readonly kind: "interface"; readonly properties: readonly Property[]; readonly index?: Index }
  | { readonly kind: "alias"; readonly type: Doc }
  | { readonly kind: "const"; readonly type?: Doc; readonly value: Doc }
  | FunctionSyntax;

export interface FunctionSyntax extends Signature {
  readonly kind: "function";
  readonly overloads?: readonly Signature[];
  readonly body: readonly Doc[];
}

export interface Signature {
  readonly typeParameter?: { readonly name: string; readonly constraint?: Doc };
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

/** What users import. All else is there to serve it, and is left out where it serves nothing. */
export function isPublic({ section }: Placement): boolean {
  return section === "types" || section === "decoders" || section === "accessors";
}

export function docsOf(declaration: Declaration): Doc {
  switch (declaration.kind) {
    case "interface":
      return [declaration.properties.map(({ type }) => type), declaration.index?.type ?? ""];
    case "alias":
      return declaration.type;
    case "const":
      return [declaration.type ?? "", declaration.value];
    case "function":
      return [[declaration, ...(declaration.overloads ?? [])].map(signatureDocs), declaration.body];
  }
}

function signatureDocs({ typeParameter, parameters, returns }: Signature): Doc {
  return [typeParameter?.constraint ?? "", parameters.map(([, type]) => type), returns];
}
