import { pascalCase } from "../../words/split.ts";

/** The names at the top level of the output. They are distinct even across its modules. */
export class Scope {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  add(name: string): void {
    this.#taken.add(name);
  }

  /** Takes the name, with underscores after it if it is not free. */
  claim(wanted: string): string {
    const name = firstFree(wanted, (candidate) => this.has(candidate));
    this.add(name);
    return name;
  }
}

export function firstFree(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  while (isTaken(name)) name += "_";
  return name;
}

/** A name for the type of a field that has none: `PetData`, but `CellType` for `Cell.cell_type`. */
export function nameUnder(owner: string, key: string): string {
  const field = pascalCase(key);
  return field.startsWith(owner) && field !== owner ? field : owner + field;
}
