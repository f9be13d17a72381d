import { distinct, listSome } from "../collections.ts";
import { formatKey } from "../model/path.ts";
import { forecastLines, hintFlag } from "./forecast.ts";
import type { Decision, Explanation, FieldExplanation, TypeExplanation } from "./report.ts";

const MAX_PATHS = 4;

interface Branch {
  readonly label: string;
  readonly notes: readonly string[];
  readonly children: readonly Branch[];
}

/** The explanation as a tree. A type is opened where it is first met, and only named after that. */
export function formatExplanation({ roots, forecast, types }: Explanation): string {
  const unopened = new Map(types.map((type) => [type.name, type]));
  const take = (name: string): TypeExplanation[] => {
    const type = unopened.get(name);
    unopened.delete(name);
    return type === undefined ? [] : [type];
  };

  // All the types of one level are taken before any is opened, so a union lists its own variants.
  const open = (type: TypeExplanation): Branch => {
    const used = distinct(type.uses).flatMap(take);
    const inFields = type.fields.map((field) => distinct(field.uses).flatMap(take));
    const fields = type.fields.map((field, at) =>
      fieldBranch(field, type, inFields[at]?.map(open) ?? []),
    );
    return {
      label: heading(type),
      notes: type.decisions.flatMap((decision) => notesOf(decision, type.paths)),
      children: [...fields, ...used.map(open)],
    };
  };
  const trees = roots.flatMap(take).map(open);
  const blocks = [
    ...trees.map((tree) => draw(tree, "", "")),
    ...Object.entries(forecast).map(([name, own]) => forecastLines(name, own)),
  ];
  return blocks.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function heading({ name, kind, type, seen }: TypeExplanation): string {
  const meaning =
    type === undefined ? "" : kind === "object" ? `, with ${type} under other keys` : ` = ${type}`;
  return `${name}${meaning}  (seen ${seen === 1 ? "once" : `${seen} times`})`;
}

function fieldBranch(field: FieldExplanation, owner: TypeExplanation, children: Branch[]): Branch {
  const key = formatKey(field.key).replace(/^\./, "");
  return {
    label: `${key}${field.optional ? "?" : ""}: ${field.type}  (${field.present} of ${owner.seen})`,
    notes: field.decisions.flatMap((decision) => notesOf(decision, [])),
    children,
  };
}

const LEADS: Partial<Record<Decision["kind"], string>> = {
  thin: "! thin evidence",
  doubt: "? in doubt",
};

function notesOf(
  { kind, evidence, margin, overrule }: Decision,
  paths: readonly string[],
): string[] {
  const isShared = kind === "shared" || kind === "recursive";
  const bits =
    margin === undefined
      ? ""
      : ` (${margin > 0 ? "wins" : "fails"} by ${Math.abs(margin).toFixed(1)} bits)`;
  return [
    `${LEADS[kind] ?? `* ${kind}`}: ${evidence}${bits}`,
    ...(isShared ? [`  at ${listSome(paths, MAX_PATHS)}`] : []),
    ...(overrule === undefined ? [] : [`  overrule with ${hintFlag(overrule)}`]),
  ];
}

function draw({ label, notes, children }: Branch, lead: string, indent: string): string[] {
  const bar = children.length > 0 ? "│  " : "   ";
  return [
    lead + label,
    ...notes.map((note) => indent + bar + note),
    ...children.flatMap((child, index) =>
      index === children.length - 1
        ? draw(child, `${indent}└─ `, `${indent}   `)
        : draw(child, `${indent}├─ `, `${indent}│  `),
    ),
  ];
}
