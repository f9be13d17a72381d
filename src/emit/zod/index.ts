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
import { type Cluster, clustersOf } from "./order.ts";
import { type Place, type Plan, planFor } from "./plan.ts";
import { schemaName, schemaOf, zodOf } from "./schemas.ts";
import { canInfer, typeDeclaration } from "./types.ts";
import { unionSchema } from "./unions.ts";
import { zodWarnings } from "./warnings.ts";

/** One module for Zod 4: the helpers that it needs, then each schema with its type. */
export const emitZod: Emitter = (model, options, sources) => {
  const plan = planFor(model, options);
  const declarations = clustersOf(plan.model).flatMap((cluster) => declareCluster(plan, cluster));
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

function declareCluster(plan: Plan, cluster: Cluster): Doc[] {
  const isCycle = cluster.some(
    (name) => cluster.length > 1 || referencesOf(definitionOf(plan.model, name)).includes(name),
  );
  const cycle = new Set(isCycle ? cluster : []);
  const ahead = new Set(cycle);
  const place: Place = { ...plan, cycle, ahead, isSpelledOut: isCycle && !canInfer(plan, cluster) };
  return cluster.map((name) => {
    const definition = definitionOf(plan.model, name);
    const schema = namedSchema(place, name, definition);
    ahead.delete(name);
    const comment = isDeprecated(definition) ? [`/** ${DEPRECATED} */`, hardLine] : [];
    return [
      [comment, `export const ${schemaName(name)} =`, assigned(schema), ";", hardLine],
      [comment, typeDeclaration(place, name, definition)],
    ];
  });
}

function namedSchema(place: Place, name: string, definition: Definition): Chain {
  switch (definition.kind) {
    case "object":
      return objectSchema(place, name, definition);
    case "union":
      return unionSchema(place, name, definition);
    case "alias":
      return schemaOf(place, definition.type);
    case "enum": {
      const members = list("[", definition.members.map(stringLiteral), "]");
      return definition.open ? helperOf("openEnum", members) : zodOf("enum", members);
    }
  }
}
