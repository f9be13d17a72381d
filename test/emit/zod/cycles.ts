import { wireKinds } from "../../../src/model/graph.ts";
import type { Definition, Model, Type } from "../../../src/model/model.ts";
import type { Draw } from "../typescript/arbitraries.ts";
import {
  anyOf,
  arrayOf,
  literal,
  NULL,
  NUMBER,
  object,
  ref,
  STRING,
} from "../typescript/support.ts";

/**
 * A few types that refer to each other at random. A plain model has only objects, lists and unions by tag.
 * Each reference is in a list or a map, or may be absent, so that there are finite values.
 */
export function drawCycles(draw: Draw, isPlain: boolean): Model {
  const names = ["Root", "Second", "Third", "Fourth"].slice(0, 1 + draw(4));
  const definitions = new Map<string, Definition>(names.map((name) => [name, object({})]));
  const model = { roots: ["Root"], definitions };

  const wrapped = (type: Type): Type => {
    const isOfObjects = type.kind === "map" || (type.kind === "ref" && isPlain);
    switch (draw(7)) {
      case 0:
        return type.kind === "anyOf" ? type : anyOf(type, NULL);
      case 1:
        return isOfObjects ? anyOf(STRING, type) : type;
      case 2:
        return isPlain ? type : { kind: "tuple", items: [NUMBER, type] };
      case 3:
        return wireKinds(model, type).includes("array") ? arrayOf(type) : type;
      default:
        return type;
    }
  };
  const link = (): Type => wrapped(ref(names[draw(names.length)]));
  const container = (): Type =>
    !isPlain && draw(3) === 0 ? { kind: "map", values: link() } : arrayOf(link());
  const links = () =>
    Object.fromEntries(
      Array.from({ length: 1 + draw(2) }, (_, index) =>
        draw(3) === 0
          ? [`link${index}?`, link()]
          : [`link${index}${draw(2) ? "?" : ""}`, wrapped(container())],
      ),
    );

  function definitionOf(name: string): Definition {
    const variants = (of: (tag: string) => Definition) =>
      ["a", "b"].map((tag) => {
        definitions.set(`${name}_${tag}`, of(tag));
        return { name: `${name}_${tag}`, tags: [tag], key: tag };
      });
    switch (draw(isPlain ? 2 : 7)) {
      case 0:
        return object(links());
      case 1:
        return {
          kind: "union",
          by: "tag",
          key: "type",
          variants: variants((tag) => object({ type: literal(tag), ...links() })),
        };
      case 2:
        return {
          kind: "union",
          by: "key",
          variants: variants((key) => object({ [key]: container() })),
        };
      case 3: {
        const tuple = (tag: string): Type => ({
          kind: "tuple",
          items: [literal(tag), container()],
        });
        return {
          kind: "union",
          by: "position",
          index: 0,
          variants: variants((tag) => ({ kind: "alias", type: tuple(tag) })),
        };
      }
      case 4: {
        const kindOf = (tag: string) => (tag === "a" ? "string" : "number");
        const objects = variants((tag) => object({ id: { kind: kindOf(tag) }, ...links() }));
        return {
          kind: "union",
          by: "kind",
          key: "id",
          variants: objects.map(({ name, key }) => ({ name, kinds: [kindOf(key)] })),
        };
      }
      case 5:
        return object({ id: NUMBER }, link());
      default:
        return { kind: "alias", type: anyOf(STRING, container()) };
    }
  }
  for (const name of names) definitions.set(name, definitionOf(name));
  return model;
}
