import { block } from "./text.ts";

/**
 * `codeJSON`, whose one `body` both reads and writes `v`, as the coder `c` directs, and the two
 * methods through which `encoding/json` calls it.
 */
export function codingMethods(name: string, body: readonly string[]): string[] {
  const code = `(*${name}).codeJSON`;
  return [
    block(`func (v *${name}) codeJSON(c *jsonCoder)`, body),
    block(`func (v *${name}) UnmarshalJSON(text []byte) error`, [
      `return jsonRead(text, v, ${code})`,
    ]),
    block(`func (v ${name}) MarshalJSON() ([]byte, error)`, [`return jsonWrite(&v, ${code})`]),
  ];
}

/** No field may have the name of a method. */
export const METHOD_NAMES: readonly string[] = ["MarshalJSON", "UnmarshalJSON"];

/** A type, and the declarations that come with it. The output has all the types first. */
export interface Declared {
  readonly types: readonly string[];
  readonly accessors?: readonly string[];
  readonly methods?: readonly string[];
}
