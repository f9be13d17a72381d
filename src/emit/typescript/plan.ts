import type { Definition, Model, ObjectDefinition, Type } from "../../model/model.ts";
import { nameExports, type ExportNames } from "./export-names.ts";
import { lowerFirst, upperFirst } from "../../words/identifiers.ts";
import { firstFree, type Scope } from "../common/names.ts";
import type { EmitOptions } from "../../options/options.ts";
import type { CodeSection, CodeSyntax, Declaration } from "./declaration.ts";
import { generated, type Doc } from "./doc.ts";
import { type FallbackVariant, originalKey, withFallbacks } from "../common/fallbacks.ts";
import { camelCaseProperties, type PropertyNames } from "./properties.ts";
import { isConversion } from "../common/types.ts";
import { recursionTrait, traitOf, type Trait } from "../common/traits.ts";

/** What is settled about a model before any code is written for it. */
export interface Plan {
  readonly options: EmitOptions;
  /** The types of the JSON as it arrives, and a definition for each of `fallbacks`. */
  readonly model: Model;
  /** The variants that stand for a tag which no sample had. */
  readonly fallbacks: readonly FallbackVariant[];
  readonly scope: Scope;
  readonly exportName: ExportNames;
  readonly propertyName: PropertyNames;
  /** Whether decoding builds a new value, and does not just give back the one that it checked. */
  readonly converts: Trait;
  /** Whether values can nest without end, so that the generated code must count the depth. */
  readonly recurses: Trait;
  /** Whether `JSON.parse` would lose something: the text of a raw part, or an integer's digits. */
  readonly hasRaw: Trait;
  readonly hasBigInt: Trait;
  /** The name of a type's check, converter or shape. */
  readonly privateName: (role: keyof typeof PRIVATE_NAMES, type: string) => string;
  /** Declares a private helper on first use, once for each `identity`. */
  readonly helper: (
    identity: string,
    name: string,
    section: CodeSection,
    build: () => Helper,
  ) => Doc;
  readonly helpers: readonly Declaration[];
}

type Helper = CodeSyntax & { readonly owner?: string };

const PRIVATE_NAMES = {
  check: (type: string) => `check${upperFirst(type)}`,
  convert: (type: string) => `convert${upperFirst(type)}`,
  shape: (type: string) => `${lowerFirst(type)}Shape`,
};

export function planFor(inferred: Model, options: EmitOptions): Plan {
  const { model, fallbacks, scope } = withFallbacks(inferred, options);
  const exportName = nameExports(model, scope);
  const propertyName: PropertyNames = options.camelCase
    ? camelCaseProperties(model, fallbacks)
    : (_type, key) => key;

  const isRebuilt = (name: string, definition: Definition): boolean => {
    if (fallbacks.some((fallback) => fallback.name === name || fallback.union === name))
      return true;
    if (definition.kind !== "object") return false;
    const movesKeys = options.unknownKeys === "strip" || options.unknownKeys === "collect";
    return (
      options.ignoreKeyCase ||
      (movesKeys && definition.rest === undefined) ||
      definition.fields.some(
        (field) => field.default !== undefined || propertyName(name, field.key) !== field.key,
      )
    );
  };
  // JSON inside a string is parsed by itself, so it needs nothing of the text around it.
  const isOwnText = (type: Type): boolean => type.kind === "json-string";

  return {
    options,
    model,
    fallbacks,
    scope,
    exportName,
    propertyName,
    converts: traitOf(model, { ofType: isConversion, ofDefinition: isRebuilt }),
    recurses: recursionTrait(model),
    hasRaw: traitOf(model, { ofType: (type) => type.kind === "raw", stopsAt: isOwnText }),
    hasBigInt: traitOf(model, {
      ofType: (type) => type.kind === "bigint" && type.wire === "number",
      stopsAt: isOwnText,
    }),
    privateName: namePrivates(model, scope),
    ...helperRegistry(scope),
  };
}

function namePrivates(model: Model, scope: Scope): Plan["privateName"] {
  const names = new Map<string, string>();
  for (const type of model.definitions.keys()) {
    for (const [role, pattern] of Object.entries(PRIVATE_NAMES)) {
      names.set(`${role} ${type}`, scope.claim(pattern(type)));
    }
  }
  return (role, type) => {
    const name = names.get(`${role} ${type}`);
    if (name === undefined) throw new Error(`The model has no type named ${type}.`);
    return name;
  };
}

function helperRegistry(scope: Scope): Pick<Plan, "helper" | "helpers"> {
  const names = new Map<string, string>();
  const helpers: Declaration[] = [];
  return {
    helpers,
    helper(identity, wanted, section, build) {
      let name = names.get(identity);
      if (name === undefined) {
        name = scope.claim(wanted);
        names.set(identity, name);
        helpers.push({ name, section, ...build() });
      }
      return generated(name);
    },
  };
}

/** The fallback that a union has, if any. */
export function fallbackOf(plan: Plan, union: string): FallbackVariant | undefined {
  return plan.fallbacks.find((fallback) => fallback.union === union);
}

/** The fallback that has this name, if the type is a fallback. */
export function asFallback(plan: Plan, type: string): FallbackVariant | undefined {
  return plan.fallbacks.find((fallback) => fallback.name === type);
}

/** A fallback with the key of its tag as the decoded value spells it. */
export function decodedFallback(plan: Plan, fallback: FallbackVariant): FallbackVariant {
  const { name, tagKey } = fallback;
  return tagKey === undefined ? fallback : { ...fallback, tagKey: plan.propertyName(name, tagKey) };
}

/** The property in which a fallback variant holds the object as it was sent. */
export function originalProperty(
  plan: Plan,
  fallback: FallbackVariant,
  object: ObjectDefinition,
): string {
  const properties = object.fields.map(({ key }) => plan.propertyName(fallback.name, key));
  return originalKey(decodedFallback(plan, fallback), properties);
}

/** The property that gathers an object's unknown keys, if it has one. */
export function collectProperty(
  plan: Plan,
  name: string,
  { fields, rest }: ObjectDefinition,
): string | undefined {
  if (plan.options.unknownKeys !== "collect" || rest || asFallback(plan, name)) return undefined;
  const properties = fields.map(({ key }) => plan.propertyName(name, key));
  return firstFree("unknownFields", (property) => properties.includes(property));
}
