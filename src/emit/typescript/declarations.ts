import { groupBy } from "../../collections.ts";
import { declareAccessors } from "./accessors.ts";
import { declareDecodeByName, declareTypeByName } from "./by-name.ts";
import { declareConverter } from "./converters.ts";
import type { Declaration } from "./declaration.ts";
import { decodedModel } from "./decoded.ts";
import { declareDecoders } from "./decoders.ts";
import { declareByTag, declareMatch } from "./match.ts";
import { declareCheck } from "./named-checks.ts";
import { declareShape } from "./named-shapes.ts";
import { ref, type Plan } from "./plan.ts";
import { declareType } from "./types.ts";

/** All that can be declared for a model. Linking drops the private ones that nothing uses. */
export function declareAll(plan: Plan): Declaration[] {
  const decoded = decodedModel(plan);
  const definitions = [...decoded.definitions];
  const hasManyRoots = decoded.roots.length > 1;

  const types = [
    ...definitions.map(([name, definition]) => declareType(plan, name, definition)),
    ...definitions.flatMap(([name, definition]) =>
      definition.kind === "union" ? [declareByTag(plan, name, definition)] : [],
    ),
    ...(hasManyRoots ? [declareTypeByName(plan)] : []),
  ];
  if (plan.options.typesOnly) return types;

  const functions = [
    ...definitions.flatMap(([name, definition]) => [
      ...declareDecoders(plan, name),
      ...(definition.kind === "union" ? [declareMatch(plan, decoded, name, definition)] : []),
    ]),
    ...(hasManyRoots ? [declareDecodeByName(plan)] : []),
    ...declareAccessors(plan),
  ];
  const checks = definitions.map(([name, definition]) =>
    declareCheck(plan, decoded, name, definition),
  );
  const shapes = [...plan.model.definitions].flatMap(([name, definition]) => [
    declareShape(plan, name, definition),
    ...(definition.kind === "object" && plan.converts(ref(name))
      ? [declareConverter(plan, name, definition)]
      : []),
  ]);

  const helpers = groupBy(plan.helpers, ({ owner }) => owner);
  const helpersOf = (owner?: string): Declaration[] => helpers.get(owner) ?? [];
  return [
    ...types,
    ...functions,
    ...checks.flatMap((check) => [check, ...helpersOf(check.owner)]),
    ...shapes,
    ...helpersOf(undefined),
  ];
}
