import { wordSet } from "./words.ts";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const KEYWORDS = wordSet(`
  any as await bigint boolean break case catch class const continue debugger default delete do else
  enum export extends false finally for function if implements import in infer instanceof interface
  keyof let never new null number object package private protected public readonly return static
  string super switch symbol this throw true try typeof undefined unique unknown var void while with
  yield`);

export function isTypeName(text: string): boolean {
  return IDENTIFIER.test(text) && !KEYWORDS.has(text);
}
