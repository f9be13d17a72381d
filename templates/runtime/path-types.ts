import type { Key } from "./path.ts";

/** The type of the value at a path in `T`, or `never` if `T` has no such path. */
export type ValueAt<T, P, Keys = unknown> = Present<Descend<T, StepsOf<P>, Keys>>;

/** `P` if it is a path in `T`, and beside it the paths that an editor can offer in its place. */
export type PathIn<T, P, Keys = unknown> = CheckedPath<T, P, Keys> | (P & null);

/** The `P & null` beside it adds no path, but has the compiler read a list of steps `as const`. */
type CheckedPath<T, P, Keys> = P extends unknown
  ? [ValueAt<T, P, Keys>] extends [never]
    ? Offered<P, Nearest<T, StepsOf<P>, Keys>>
    : P | Offered<P, Nearest<T, StepsOf<P>, Keys>>
  : never;

/** `"a.b[0]"` gives `["a", "b", 0]`. What is malformed or unfinished gives the step `false`. */
type StepsOf<P> = P extends string ? SplitPath<P extends "" | `[${string}` ? P : `.${P}`> : P;

type SplitPath<Text> = Text extends `["${infer Name}"]${infer Rest}`
  ? [Name, ...SplitPath<Rest>]
  : Text extends `[${infer Index extends number}]${infer Rest}`
    ? [`${Index}` extends `${string}${"-" | "."}${string}` ? false : Index, ...SplitPath<Rest>]
    : Text extends `.${infer Names}[${infer Rest}`
      ? [...SplitNames<Names>, ...SplitPath<`[${Rest}`>]
      : Text extends `.${infer Names}`
        ? SplitNames<Names>
        : Text extends ""
          ? []
          : [false];

type SplitNames<Text> = Text extends `${infer Name}.${infer Rest}`
  ? [...SplitNames<Name>, ...SplitNames<Rest>]
  : [Text extends "" ? false : Text];

type Descend<T, Steps, Keys> = Steps extends readonly [infer Step, ...infer Rest]
  ? Descend<PartAt<PartsOf<T, Keys>, Step>, Rest, Keys>
  : Steps extends readonly []
    ? T
    : never;

/** What each step leads to. `Keys` has the JSON's key for each property that is renamed. */
type PartsOf<T, Keys> = T extends readonly unknown[]
  ? number extends T["length"]
    ? Record<number | `${number}`, T[number]>
    : { [I in keyof T as I extends `${infer N extends number}` ? I | N : never]: T[I] }
  : T extends string | { toJSON: () => unknown }
    ? never
    : T extends object
      ? { [K in keyof T as (K extends keyof Keys ? Keys[K] : K) & string]: T[K] }
      : never;

/** `symbol` stands for `unknown`, which would swallow what the other variants have here. */
type PartAt<Parts, Step> = Parts extends unknown
  ? Step extends keyof Parts
    ? [Parts[Step]] extends [object | string | number | bigint | boolean | null | undefined]
      ? Parts[Step]
      : symbol
    : never
  : never;

type Present<T> = [Extract<T, symbol>] extends [never]
  ? Exclude<T, undefined | CallableFunction>
  : unknown;

/** The steps up to the last one or to the first wrong one, and then each that could follow. */
type Nearest<T, Steps, Keys> = Steps extends readonly [infer Step, infer Next, ...infer Rest]
  ? [PartAt<PartsOf<T, Keys>, Step>] extends [never]
    ? FirstSteps<PartsOf<T, Keys>>
    : [Sample<Step>, ...Nearest<PartAt<PartsOf<T, Keys>, Step>, [Next, ...Rest], Keys>]
  : FirstSteps<PartsOf<T, Keys>>;

type FirstSteps<Parts> = [Parts] extends [never] ? [] : [StepsInto<Parts>];

type StepsInto<Parts> = Parts extends unknown
  ? Sample<keyof { [K in keyof Parts as Exclude<Sample<K>, `${number}`>]: K }>
  : never;

/** Stands for a step that is known only at run time: as a pattern, it would admit wrong paths. */
type Sample<Step> =
  Record<never, never> extends Record<Step & Key, 0>
    ? Step extends number | `${number}`
      ? 0
      : "key"
    : Step;

type Offered<P, Steps> = P extends string ? JoinSteps<Steps, ""> : Readonly<Steps>;

type JoinSteps<Steps, Text extends string> = Steps extends [infer Step extends Key, ...infer Rest]
  ? JoinSteps<Rest, Step extends number ? `${Text}[${Step}]` : WithName<Text, `${Step}`>>
  : Text;

type WithName<Text extends string, Name extends string> = Name extends
  "" | `${string}${"." | "[" | "]"}${string}`
  ? `${Text}["${Name}"]`
  : Text extends ""
    ? Name
    : `${Text}.${Name}`;
