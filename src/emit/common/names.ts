import { pascalCase } from "../../words/split.ts";

/** A name for the type of a field that has none: `PetData`, but `CellType` for `Cell.cell_type`. */
export function nameUnder(owner: string, key: string): string {
  const field = pascalCase(key);
  return field.startsWith(owner) && field !== owner ? field : owner + field;
}
