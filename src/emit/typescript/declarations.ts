import { ref } from "../common/types.ts";
import { groupBy } from "../../collections.ts";
import { isDeprecated, unionNamed } from "../../model/graph.ts";
import type { UnionDefinition } from "../../model/model.ts";
import { declareAccessors } from "./accessors.ts";
import { declareDecodersByName, declareTypeByName } from "./by-name.ts";
import { declareConverter } from "./converters.ts";
import { type Declaration, isPublic } from "./declaration.ts";
import { decodedModel } from "./decoded.ts";
import { declareDecoders } from "./decoders.ts";
import { declareInputs } from "./inputs.ts";
import { declareByTag, declareMatch } from "./match.ts";
import { declareCheck } from "./named-checks.ts";
import { declareShape } from "./named-shapes.ts";
import { declarePathAccessors } from "./path-accessors.ts";
import type { Plan } from "./plan.ts";
import { declareSchemas } from "./standard-schema.ts";
import { declareTypes, DEPRECATED } from "./types.ts";

/** All that can be declared for a model. link.ts drops the private ones that nothing uses. */
export function declareAll(plan: Plan): Declaration[] {
  return declarationsFor(plan).map((declaration) => {
    const owner = plan.model.definitions.get(declaration.owner ?? "");
    return isDeprecated(owner) && isPublic(declaration)
      ? { ...declaration, comment: DEPRECATED }
      : declaration;
  });
}

function declarationsFor(plan: Plan): Declaration[] {
  const { typesOnly, accessorStyle } = plan.options;
  const decoded = decodedModel(plan);
  const definitions = [...decoded.definitions];
  const unionsAt = (name: string): UnionDefinition[] => [unionNamed(decoded, name) ?? []].flat();
  const hasManyRoots = decoded.roots.length > 1;

  const types = [
    ...declareTypes(plan, decoded),
    ...definitions.flatMap(([name]) =>
      unionsAt(name).map((union) => declareByTag(plan, name, union)),
    ),
    ...(hasManyRoots ? [declareTypeByName(plan)] : []),
  ];
  if (typesOnly) return types;

  const inputs = declareInputs(plan);
  const schemas = groupBy(declareSchemas(plan, decoded, inputs), ({ owner }) => owner);
  const functions = [
    ...definitions.flatMap(([name]) => [
      ...declareDecoders(plan, name),
      ...(schemas.get(name) ?? []),
      ...unionsAt(name).map((union) => declareMatch(plan, decoded, name, union)),
    ]),
    ...(hasManyRoots ? declareDecodersByName(plan) : []),
    ...(accessorStyle === "fields" ? [] : declarePathAccessors(plan, decoded)),
    ...(accessorStyle === "paths" ? [] : declareAccessors(plan)),
  ];
  const checks = definitions.map(([name, definition]) =>
    declareCheck(plan, decoded, name, definition),
  );
  const shapes = [...plan.model.definitions].flatMap(([name, definition]) => [
    declareShape(plan, decoded, name, definition),
    ...(definition.kind === "object" && plan.converts(ref(name))
      ? [declareConverter(plan, name, definition)]
      : []),
  ]);

  const helpers = groupBy(plan.helpers, ({ owner }) => owner);
  const helpersOf = (owner?: string): Declaration[] => helpers.get(owner) ?? [];
  return [
    ...types,
    ...inputs.declarations,
    ...functions,
    ...checks.flatMap((check) => [check, ...helpersOf(check.owner)]),
    ...shapes,
    ...helpersOf(undefined),
  ];
}
