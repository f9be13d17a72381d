// Reading JSON Schema as API descriptions write it, which is often not as the specification has it.
import {
  isJsonArray,
  isJsonObject,
  type Json,
  type JsonObject,
  memberOf,
} from "../src/model/json.ts";

export type Resolve = (schema: Json | undefined) => JsonObject;

/** Follows each `$ref`. An `allOf` with no `type` beside it counts as its first schema. */
export function resolver(description: Json): Resolve {
  const step = (node: Json | undefined, escaped: string): Json | undefined => {
    const name = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
    return isJsonArray(node) ? node[Number(name)] : memberOf(node, name);
  };
  return (start) => {
    const passed = new Set<JsonObject>();
    let schema = start;
    while (isJsonObject(schema) && !passed.has(schema)) {
      passed.add(schema);
      const { $ref, allOf, type } = schema;
      if (typeof $ref === "string") schema = $ref.split("/").slice(1).reduce(step, description);
      else if (isJsonArray(allOf) && type === undefined) schema = allOf[0];
    }
    return isJsonObject(schema) ? schema : {};
  };
}

/** Every object in a description, examples aside. */
export function nodesOf(description: Json): JsonObject[] {
  const values = [description];
  for (const value of values)
    for (const [name, child] of Object.entries<Json>(value as JsonObject))
      if (typeof child === "object" && child !== null && !/^examples?$/.test(name))
        values.push(child);
  return values.filter(isJsonObject);
}

export function propertiesOf({ properties }: JsonObject): [name: string, schema: JsonObject][] {
  const all = isJsonObject(properties) ? Object.entries(properties) : [];
  return all.filter((entry): entry is [string, JsonObject] => isJsonObject(entry[1]));
}

export function membersOf({ enum: members, const: only }: JsonObject): readonly Json[] | undefined {
  return isJsonArray(members) ? members : only === undefined ? undefined : [only];
}

export function isNullable({ nullable, type }: JsonObject): boolean {
  return nullable === true || (isJsonArray(type) && type.includes("null"));
}

/** A map must say what its values are. An object that may hold anything is merely undescribed. */
export function isMap(schema: JsonObject): boolean {
  const values = schema["additionalProperties"];
  const described = memberOf(values, "$ref") ?? memberOf(values, "type") ?? "object";
  return propertiesOf(schema).length === 0 && described !== "object";
}

/** The keys that select a branch: the `discriminator`, or else those whose constants differ. */
export function tagsOf({ discriminator, oneOf, anyOf }: JsonObject, resolve: Resolve): string[] {
  const declared = memberOf(discriminator, "propertyName") ?? discriminator;
  if (typeof declared === "string") return [declared];
  const listed = (schemas: Json | undefined): JsonObject[] =>
    isJsonArray(schemas) ? schemas.map(resolve) : [];
  const parts = listed(oneOf ?? anyOf).flatMap((branch) => [branch, ...listed(branch["allOf"])]);
  const constants = new Map<string, Set<Json>>();
  for (const [name, schema] of parts.flatMap(propertiesOf)) {
    const [only, ...others] = membersOf(resolve(schema)) ?? [];
    if (only !== undefined && others.length === 0)
      constants.set(name, (constants.get(name) ?? new Set()).add(only));
  }
  return [...constants].filter(([, values]) => values.size > 1).map(([name]) => name);
}
