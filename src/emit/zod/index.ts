import { definitionOf, isDeprecated, referencesOf } from "../../model/graph.ts";
import type { Definition } from "../../model/model.ts";
import type { Emitter } from "../common/target.ts";
import { headerLine, TOOL_DIRECTIVES } from "../header.ts";
import { type Doc, forEachReference, hardLine, layOut, type Spelling } from "../typescript/doc.ts";
import { loadTemplates, snippetsFor } from "../typescript/library.ts";
import { spellingFor } from "../typescript/spelling.ts";
import { snippetText } from "../typescript/statements.ts";
import { list } from "../typescript/syntax.ts";
import { stringLiteral } from "../typescript/text.ts";
import { DEPRECATED } from "../typescript/types.ts";
import { assigned, type Chain, helperOf } from "./chain.ts";
import { objectSchema } from "./objects.ts";
import { type Component, componentsOf } from "./order.ts";
import { type Context, type Plan, planFor } from "./plan.ts";
import { schemaName, schemaOf, zodOf } from "./schemas.ts";
import { canInfer, typeDeclaration } from "./types.ts";
import { unionSchema } from "./unions.ts";
import { zodWarnings } from "./warnings.ts";

/** One module for Zod 4: the helpers that it needs, then each schema with its type. */
export const emitZod: Emitter = (model, options, sources) => {
  const plan = planFor(model, options);
  const declarations = componentsOf(plan.model).flatMap((component) =>
    declareComponent(plan, component),
  );
  const used = new Set<string>();
  forEachReference(declarations, ({ origin, name }) => origin === "library" && used.add(name));

  const templates = loadTemplates("zod");
  const spellHelper = spellingFor(plan.scope, { templates });
  const z = plan.scope.claim("z");
  const spell: Spelling = (reference) =>
    reference.origin === "library" && reference.name === "z" ? z : spellHelper(reference);
  const parts = [
    `${headerLine(sources)}\n${TOOL_DIRECTIVES}\n`,
    `import * as ${z} from "zod";\n`,
    ...snippetsFor({ templates }, used).map((snippet) => snippetText(snippet, false, spell)),
    ...declarations.map((declaration) => `${layOut("", declaration, "", spell)}\n`),
  ];
  return { text: parts.join("\n"), warnings: zodWarnings(model, options) };
};

function declareComponent(plan: Plan, component: Component): Doc[] {
  const isCycle = component.some(
    (name) => component.length > 1 || referencesOf(definitionOf(plan.model, name)).includes(name),
  );
  const cycle = new Set(isCycle ? component : []);
  const undeclared = new Set(cycle);
  const context: Context = {
    ...plan,
    cycle,
    undeclared,
    hasWrittenTypes: isCycle && !canInfer(plan, component),
  };
  return component.map((name) => {
    const definition = definitionOf(plan.model, name);
    const schema = namedSchema(context, name, definition);
    undeclared.delete(name);
    const comment = isDeprecated(definition) ? [`/** ${DEPRECATED} */`, hardLine] : [];
    return [
      [comment, `export const ${schemaName(name)} =`, assigned(schema), ";", hardLine],
      [comment, typeDeclaration(context, name, definition)],
    ];
  });
}

function namedSchema(context: Context, name: string, definition: Definition): Chain {
  switch (definition.kind) {
    case "object":
      return objectSchema(context, name, definition);
    case "union":
      return unionSchema(context, name, definition);
    case "alias":
      return schemaOf(context, definition.type);
    case "enum": {
      const members = list("[", definition.members.map(stringLiteral), "]");
      return definition.open ? helperOf("openEnum", members) : zodOf("enum", members);
    }
  }
}
