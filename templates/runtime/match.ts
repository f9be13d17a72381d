import type { Key } from "./path.ts";

/** A function for each variant of a union. */
export type Handlers<ByTag, R> = { readonly [Tag in keyof ByTag]: (value: ByTag[Tag]) => R };

/** The key of a handler. That of the tag `7` may be written without quotes. */
export type TagOf<ByTag, Tag = keyof ByTag> = Tag extends `${infer N extends number}`
  ? Tag | N
  : Tag & string;

/** A handler for each variant, or for those of `Tag` and then a function for the others. */
export type MatchArguments<ByTag, Tag extends Key, Unset, R> =
  | [handlers: Handlers<ByTag, R>]
  | [handlers: SomeHandlers<ByTag, Tag, Unset, R>, otherwise: Otherwise<ByTag, Tag, R>];

/** `Unset` is `{}` in a direct call. Through a generic wrapper, it requires every handler. */
type SomeHandlers<ByTag, Tag extends Key, Unset, R> = {
  readonly [T in Tag]: (value: ByTag[`${T}` & keyof ByTag]) => R;
} & { readonly [T in keyof Unset as T]-?: (value: ByTag[T & keyof ByTag]) => R };

type Otherwise<ByTag, Tag extends Key, R> = (value: ByTag[Exclude<keyof ByTag, `${Tag}`>]) => R;

/** A value that has no handler, such as one that was cast and has a new tag, gives `undefined`. */
export function dispatch(value: unknown, tag: unknown, handlers: object, rest: unknown): unknown {
  const handler: unknown = Reflect.get(handlers, String(tag));
  // Every object inherits a `toString`, which is no handler for the tag "toString".
  const isGiven = handler !== undefined && handler !== Reflect.get({}, String(tag));
  const chosen = (isGiven ? handler : rest) as ((value: unknown) => unknown) | undefined;
  return chosen?.call(handlers, value);
}
