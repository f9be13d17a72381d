/** A function for each variant of a union. */
export type Handlers<ByTag, R> = { readonly [Tag in keyof ByTag]: (value: ByTag[Tag]) => R };

/** The key of a handler. That of the tag `7` may be written without quotes. */
export type TagOf<ByTag, Tag = keyof ByTag> = Tag extends `${infer N extends number}`
  ? Tag | N
  : Tag & string;

/** A function for each of some variants. */
export type SomeHandlers<ByTag, Tag extends string | number, R> = {
  readonly [T in Tag]: (value: ByTag[`${T}` & keyof ByTag]) => R;
};

/** The function for the variants that have no handler of their own. */
export type Otherwise<ByTag, Tag extends string | number, R> = (
  value: ByTag[Exclude<keyof ByTag, `${Tag}`>],
) => R;

export function dispatch(value: unknown, tag: unknown, handlers: object, rest: unknown): unknown {
  const handler: unknown = Reflect.get(handlers, String(tag));
  // Every object inherits a `toString`, which is no handler for the tag "toString".
  const isGiven = handler !== undefined && handler !== Reflect.get({}, String(tag));
  return ((isGiven ? handler : rest) as (value: unknown) => unknown).call(handlers, value);
}
