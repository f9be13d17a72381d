import type { JsonKey, LetterOf } from "./json-keys.ts";
import type { Key } from "./path.ts";

/** The type of the value at a path in `T`, or `never` if `T` has no such path. */
export type ValueAt<T, P> = Present<Descend<T, StepsOf<P>>>;

/** `P` if it is a path in `T`, and beside it the paths that an editor can offer in its place. */
export type PathIn<T, P> = [P] extends [never] ? P | LiteralSteps : CheckedPath<T, P>;

/** No path has this type. Naming it makes TypeScript 5.0 infer a list of steps `as const`. */
type LiteralSteps = readonly ["" | 0, ...("" | 0)[]];

type CheckedPath<T, P> = P extends unknown
  ? ([ValueAt<T, P>] extends [never] ? never : P) | Offered<P, Nearest<T, StepsOf<P>, []>>
  : never;

/** `"a.b[0]"` gives `["a", "b", 0]`. What is malformed or unfinished gives the step `false`. */
type StepsOf<P> = P extends `${RootOf<P>}${infer Rest}`
  ? SplitPath<P extends "" | `[${string}` | `$${Rest}` ? Rest : `.${Rest}`, []>
  : P;

type RootOf<P> = P extends "$" | `$.${string}` | `$[${string}` ? "$" : "";

type SplitPath<Text, Steps extends unknown[]> = Text extends `["${infer Rest}`
  ? Unquote<Rest, "", Steps>
  : Text extends `['${infer Name}']${infer Rest}`
    ? SplitPath<Rest, [...Steps, Name extends Holding<"'"> ? false : Name]>
    : Text extends `[${infer Index}]${infer Rest}`
      ? SplitPath<Rest, [...Steps, IndexOf<Index>]>
      : Text extends `.${infer Names}[${infer Rest}`
        ? SplitPath<`[${Rest}`, SplitNames<Names, Steps>>
        : Text extends `.${infer Names}`
          ? SplitNames<Names, Steps>
          : [...Steps, ...(Text extends "" ? [] : [false])];

type SplitNames<Text, Steps extends unknown[]> = Text extends `${infer Name}.${infer Rest}`
  ? SplitNames<Rest, SplitNames<Name, Steps>>
  : [...Steps, Text extends "" | Holding<"]"> ? false : Text];

type Unquote<Text, Name extends string, Steps extends unknown[]> = Text extends `"]${infer Rest}`
  ? SplitPath<Rest, [...Steps, Name]>
  : Text extends `\\${infer Letter extends keyof Escapes}${infer Rest}`
    ? Unquote<Rest, `${Name}${Escapes[Letter]}`, Steps>
    : Text extends `\\u${infer A}${infer B}${infer C}${infer D}${infer Rest}`
      ? Unquote<Rest, `${Name}${LetterOf<`${A}${B}${C}${D}`>}`, Steps>
      : Text extends `${infer Letter}${infer Rest}`
        ? Unquote<Letter extends Escapes[keyof Escapes] ? "" : Rest, `${Name}${Letter}`, Steps>
        : [...Steps, false];

type Escapes = { '"': '"'; "\\": "\\"; b: "\b"; f: "\f"; n: "\n"; r: "\r"; t: "\t" };

type Holding<Letter extends string> = `${string}${Letter}${string}`;

/** `"1"` and `1` give `1`, while `"01"`, `"1e3"`, `-1` and `1.5` give `false`. */
type IndexOf<Step, Text = `${Step & Key}`> = Text extends `${infer N extends number}`
  ? `${N}` extends Exclude<Text, Holding<"-" | "." | "e">>
    ? N
    : false
  : false;

type Descend<T, Steps> = Steps extends readonly [infer Step, ...infer Rest]
  ? Descend<PartAt<T, Step>, Rest>
  : Steps extends readonly []
    ? T
    : never;

/** What each step leads to: an index in an array, and a key of the JSON in an object. */
type PartsOf<T> = T extends readonly unknown[]
  ? number extends T["length"]
    ? Record<number, T[number]>
    : { [I in keyof T as I extends `${infer N extends number}` ? N : never]: T[I] }
  : T extends string | { toJSON: () => unknown }
    ? never
    : T extends object
      ? { [K in keyof T as JsonKey<T, K> & string]: T[K] }
      : never;

type PartAt<T, Step> = T extends readonly unknown[]
  ? Part<PartsOf<T>, IndexOf<Step>>
  : Part<PartsOf<T>, Exclude<Step, number>>;

/** `symbol` stands for `unknown`, which would swallow what the other variants have here. */
type Part<Parts, Step> = Step extends keyof Parts
  ? [Parts[Step]] extends [object | string | number | bigint | boolean | null | undefined]
    ? Parts[Step]
    : symbol
  : never;

type Present<T> = [Extract<T, symbol>] extends [never]
  ? Exclude<T, undefined | CallableFunction>
  : unknown;

/** For completion: the steps before the last or the first wrong one, then each possible next. */
type Nearest<T, Steps, Taken extends unknown[]> = Steps extends readonly [infer Step, ...infer Rest]
  ? Rest extends ([PartAt<T, Step>] extends [never] ? unknown : [])
    ? NextSteps<PartsOf<T>, Taken>
    : Nearest<PartAt<T, Step>, Rest, [...Taken, Sample<Step>]>
  : NextSteps<PartsOf<T>, Taken>;

type NextSteps<Parts, Taken extends unknown[]> = [Parts] extends [never]
  ? Taken
  : [...Taken, Parts extends unknown ? keyof { [K in keyof Parts as Sample<K>]: K } : never];

/** Turns a `string` step into `"key"` and a `number` into `0`, or wrong paths would match too. */
type Sample<Step> =
  Record<never, never> extends Record<Step & Key, 0> ? (Step extends number ? 0 : "key") : Step;

type Offered<P, Steps> = P extends string ? JoinSteps<Steps, RootOf<P>> : Readonly<Steps>;

type JoinSteps<Steps, Text extends string> = Steps extends [infer Step extends Key, ...infer Rest]
  ? JoinSteps<Rest, Step extends number ? `${Text}[${Step}]` : WithName<Text, `${Step}`>>
  : Text;

/** A key that needs both quotes and escapes is not offered. */
type WithName<Text extends string, Name extends string> = Name extends
  "" | "$" | Holding<"." | "[" | "]">
  ? `${Text}["${Exclude<Name, Holding<Escapes[keyof Escapes]>>}"]`
  : `${Text extends "" ? "" : `${Text}.`}${Name}`;
