/** A function for each variant of a union. */
export type Handlers<ByTag, R> = { readonly [Tag in keyof ByTag]: (value: ByTag[Tag]) => R };
