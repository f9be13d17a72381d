import type { TypeChange } from "../model/change.ts";
import { describeType } from "../model/describe.ts";
import type { Type } from "../model/model.ts";
import { changeAt, changesBetween, inOrder } from "./changes.ts";
import type { Lock } from "./lock.ts";

/** What a run changes, in the types and in their names. A first run has nothing to compare with. */
export function reportOn(
  before: Lock,
  after: Lock,
  aliases: ReadonlyMap<string, Type>,
): TypeChange[] {
  if (before.model.roots.length === 0) return [];
  const names = [...after.former.keys()].flatMap((name) => {
    const [known, type] = [before.former.get(name), aliases.get(name)];
    if (type === undefined)
      return known?.isAlias === false ? [] : [changeAt(name, "removed", "is gone", true)];
    const text = `is now a deprecated name for \`${describeType(type)}\``;
    return known === undefined ? [changeAt(name, "renamed", text, false)] : [];
  });
  return inOrder([...changesBetween(before.model, after.model), ...names]);
}
