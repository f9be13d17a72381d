import { compareText } from "../../collections.ts";
import { ShapewrightError } from "../../errors.ts";
import { unionNamed } from "../../model/graph.ts";
import type { Model } from "../../model/model.ts";
import type { AccessorForm } from "../../options/options.ts";
import { codePointName, isNameCharacter, upperFirst } from "../../words/identifiers.ts";
import { firstFree, type Scope } from "../common/names.ts";
import { pascalCase } from "../../words/split.ts";

const TYPE_EXPORTS = {
  is: (type: string) => `is${upperFirst(type)}`,
  decode: (type: string) => `decode${upperFirst(type)}`,
  mustDecode: (type: string) => `mustDecode${upperFirst(type)}`,
};

const UNION_EXPORTS = {
  match: (type: string) => `match${upperFirst(type)}`,
  byTag: (type: string) => `${type}ByTag`,
};

const ROOT_EXPORTS = {
  decodeOrDefault: (type: string) => `decode${upperFirst(type)}OrDefault`,
  parse: (type: string) => `parse${upperFirst(type)}`,
  mustParse: (type: string) => `mustParse${upperFirst(type)}`,
  encode: (type: string) => `encode${upperFirst(type)}`,
  stringify: (type: string) => `stringify${upperFirst(type)}`,
  schema: (type: string) => `${type}Schema`,
};

export type ExportRole =
  keyof typeof TYPE_EXPORTS | keyof typeof UNION_EXPORTS | keyof typeof ROOT_EXPORTS;

/** The name of an export of a root type. Such a name never changes to avoid a clash. */
export function rootExportName(role: ExportRole, root: string): string {
  return { ...TYPE_EXPORTS, ...UNION_EXPORTS, ...ROOT_EXPORTS }[role](root);
}

export type ExportNames = (role: ExportRole, type: string) => string;

/**
 * Names what each type exports. The names that follow from a root are promised to the user, so a
 * clash among them is an error. Any other name gets an underscore if it is taken.
 */
export function nameExports(model: Model, scope: Scope): ExportNames {
  const roots = new Set(model.roots);
  const holders = new Map([...model.definitions.keys()].map((type) => [type, `the type ${type}`]));
  const promise = (name: string, holder: string): string => {
    const other = holders.get(name);
    if (other !== undefined) {
      throw new ShapewrightError(
        `The name ${name} is needed for both ${other} and ${holder}. Give one of them another name.`,
      );
    }
    holders.set(name, holder);
    return scope.claim(name);
  };
  if (roots.size > 1) {
    for (const name of ["TypeByName", "decodeByName"]) promise(name, "the list of root types");
  }

  const names = new Map<string, string>();
  const others = [...model.definitions.keys()].filter((type) => !roots.has(type)).sort();
  for (const type of [...roots, ...others]) {
    const patterns = {
      ...TYPE_EXPORTS,
      ...(unionNamed(model, type) && UNION_EXPORTS),
      ...(roots.has(type) && ROOT_EXPORTS),
    };
    for (const [role, pattern] of Object.entries(patterns)) {
      const wanted = pattern(type);
      const name = roots.has(type) ? promise(wanted, `an export of ${type}`) : scope.claim(wanted);
      names.set(`${role} ${type}`, name);
    }
  }
  return (role, type) => {
    const name = names.get(`${role} ${type}`);
    if (name === undefined) throw new Error(`The type ${type} has no ${role} export.`);
    return name;
  };
}

const ACCESSORS: Readonly<Record<AccessorForm, (stem: string) => string>> = {
  get: (stem) => `get${stem}`,
  must: (stem) => `mustGet${stem}`,
  default: (stem) => `get${stem}OrDefault`,
  ptr: (stem) => `get${stem}Ptr`,
  "must-ptr": (stem) => `mustGet${stem}Ptr`,
  "ptr-default": (stem) => `get${stem}PtrOrDefault`,
};

export function accessorName(form: AccessorForm, stem: string): string {
  return ACCESSORS[form](stem);
}

/** Names `getFromOrder` and its other forms. In a clash, they win over the accessors of fields. */
export function namePathAccessors(
  roots: readonly string[],
  scope: Scope,
): (form: AccessorForm, root: string) => string {
  const nameOf = (form: AccessorForm, root: string): string =>
    accessorName(form, `From${upperFirst(root)}`);
  for (const root of roots) {
    for (const name of Object.values(ACCESSORS).map((form) => form(`From${upperFirst(root)}`))) {
      if (scope.has(name)) {
        throw new ShapewrightError(
          `The name ${name} is needed for an accessor of ${root}, and by another type. Give one of them another name.`,
        );
      }
      scope.add(name);
    }
  }
  return nameOf;
}

export interface FieldPlace {
  readonly type: string;
  readonly key: string;
}

/**
 * Gives each field the stem of its accessors' names: `OrderTotal` for `getOrderTotal`. In a clash,
 * as of `total_ptr` with `getOrderTotalPtr`, the longer key is spelled out: `Order_total_ptr`. All
 * six forms count, whichever are emitted, so that a name depends neither on the options nor on the
 * order of the fields.
 */
export function nameAccessors<Field extends FieldPlace>(
  fields: readonly Field[],
  scope: Scope,
): Map<Field, string> {
  const namesOf = (stem: string): string[] => Object.values(ACCESSORS).map((form) => form(stem));
  const isTaken = (stem: string): boolean => namesOf(stem).some((name) => scope.has(name));
  const stems = new Map<Field, string>();
  const take = (field: Field, stem: string): void => {
    for (const name of namesOf(stem)) scope.add(name);
    stems.set(field, stem);
  };

  const displaced: Field[] = [];
  for (const field of fields.toSorted(byPrecedence)) {
    const words = keyWords(field.key);
    const stem = upperFirst(field.type) + words;
    if (words === "" || isTaken(stem)) displaced.push(field);
    else take(field, stem);
  }
  for (const field of displaced) {
    take(field, firstFree(`${upperFirst(field.type)}_${spellOut(field.key)}`, isTaken));
  }
  return stems;
}

/** The sign is all that tells the keys `+1` and `-1` apart. */
function keyWords(key: string): string {
  const signed = key.replace(/^[+-](?=\d)/, (sign) => (sign === "+" ? "plus " : "minus "));
  return key === "" ? "EmptyKey" : pascalCase(signed);
}

function byPrecedence(a: FieldPlace, b: FieldPlace): number {
  // Keys are compared in reverse, so that `id` comes before `ID`.
  return a.key.length - b.key.length || compareText(b.key, a.key) || compareText(a.type, b.type);
}

/** The key itself, with a code point for each character that no name can hold. */
function spellOut(key: string): string {
  return key
    .replace(/(?<=\w)[ .-](?=\w)/g, "_")
    .replace(/./gsu, (character) =>
      isNameCharacter(character) ? character : codePointName(character),
    );
}
