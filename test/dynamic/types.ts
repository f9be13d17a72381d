// Compiled by types.test.ts, never run. Each line fails to compile if a type is not as stated.
import * as d from "../../templates/dynamic/index.ts";
import type { Result } from "../../templates/dynamic/index.ts";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface Pet {
  name: string;
}
type Fields = Record<string, unknown>;
type Ptr<T> = T | null | undefined;
declare const data: unknown;
declare const pet: Pet;
declare function decodePet(value: unknown): Result<Pet>;

// @ts-expect-error: the check itself can fail
is<string>()(d.mustGetStringPtr(data, "a"));

// The six forms, for each way in which a family is made.
is<Result<Pet>>()(d.get(data, "a", decodePet));
is<Pet>()(d.mustGet(data, ["a", 0], decodePet, "message"));
is<Pet>()(d.getOrDefault(data, "a", decodePet, () => pet));
is<Result<Ptr<Pet>>>()(d.getPtr(data, "a", decodePet));
is<Ptr<Pet>>()(d.mustGetPtr(data, "a", decodePet));
is<Pet | null>()(d.getPtrOrDefault(data, "a", decodePet, null));

is<Result<string>>()(d.getString(data, "a"));
is<string>()(d.mustGetString(data, ["a", 0], "message"));
is<string>()(d.getStringOrDefault(data, "a", () => ""));
is<Result<Ptr<string>>>()(d.getStringPtr(data, "a"));
is<Ptr<string>>()(d.mustGetStringPtr(data, "a"));
is<string | null>()(d.getStringPtrOrDefault(data, "a", null));

is<Result<string>>()(d.getStringRegex(data, "a", /a/));
is<string>()(d.mustGetStringRegex(data, ["a", 0], /a/, "message"));
is<string>()(d.getStringRegexOrDefault(data, "a", /a/, () => ""));
is<Result<Ptr<string>>>()(d.getStringRegexPtr(data, "a", /a/));
is<Ptr<string>>()(d.mustGetStringRegexPtr(data, "a", /a/));
is<string | null>()(d.getStringRegexPtrOrDefault(data, "a", /a/, null));

is<Result<Fields>>()(d.getObject(data, "a"));
is<Fields>()(d.mustGetObject(data, ["a", 0], "message"));
is<Fields>()(d.getObjectOrDefault(data, "a", () => ({})));
is<Result<Ptr<Fields>>>()(d.getObjectPtr(data, "a"));
is<Ptr<Fields>>()(d.mustGetObjectPtr(data, "a"));
is<Fields | null>()(d.getObjectPtrOrDefault(data, "a", null));

is<Result<Pet>>()(d.getObject(data, "a", decodePet));
is<Pet>()(d.mustGetObject(data, ["a", 0], decodePet, "message"));
is<Pet>()(d.getObjectOrDefault(data, "a", decodePet, () => pet));
is<Result<Ptr<Pet>>>()(d.getObjectPtr(data, "a", decodePet));
is<Ptr<Pet>>()(d.mustGetObjectPtr(data, "a", decodePet));
is<Pet | null>()(d.getObjectPtrOrDefault(data, "a", decodePet, null));

is<Result<Map<string, Pet>>>()(d.getMap(data, "a", decodePet));
is<Map<string, Pet>>()(d.mustGetMap(data, ["a", 0], decodePet, "message"));
is<Map<string, Pet>>()(d.getMapOrDefault(data, "a", decodePet, () => new Map<string, Pet>()));
is<Result<Ptr<Map<string, Pet>>>>()(d.getMapPtr(data, "a", decodePet));
is<Ptr<Map<string, Pet>>>()(d.mustGetMapPtr(data, "a", decodePet));
is<Map<string, Pet> | null>()(d.getMapPtrOrDefault(data, "a", decodePet, null));

is<Result<Pet[]>>()(d.getObjectArray(data, "a", decodePet));
is<Pet[]>()(d.mustGetObjectArray(data, ["a", 0], decodePet, "message"));
is<Pet[]>()(d.getObjectArrayOrDefault(data, "a", decodePet, () => []));
is<Result<Ptr<Pet[]>>>()(d.getObjectArrayPtr(data, "a", decodePet));
is<Ptr<Pet[]>>()(d.mustGetObjectArrayPtr(data, "a", decodePet));
is<Pet[] | null>()(d.getObjectArrayPtrOrDefault(data, "a", decodePet, null));

// The value of each other family.
is<number>()(d.getNumberOrDefault(data, "a", 0));
is<number>()(d.getIntOrDefault(data, "a", 0));
is<number>()(d.getInt8OrDefault(data, "a", 0));
is<number>()(d.getInt16OrDefault(data, "a", 0));
is<number>()(d.getInt32OrDefault(data, "a", 0));
is<number>()(d.getUint8OrDefault(data, "a", 0));
is<number>()(d.getUint16OrDefault(data, "a", 0));
is<number>()(d.getUint32OrDefault(data, "a", 0));
is<boolean>()(d.getBooleanOrDefault(data, "a", false));
is<bigint>()(d.getBigIntOrDefault(data, "a", 0n));
is<Date>()(d.getDateOrDefault(data, "a", new Date()));
is<string[]>()(d.getStringArrayOrDefault(data, "a", []));
is<number[]>()(d.getNumberArrayOrDefault(data, "a", []));
is<boolean[]>()(d.getBooleanArrayOrDefault(data, "a", []));
is<Date[]>()(d.getDateArrayOrDefault(data, "a", []));
is<Fields[]>()(d.getObjectArrayOrDefault(data, "a", []));
is<unknown[]>()(d.getArrayOrDefault(data, "a", []));
is<Pet[]>()(d.getArrayOrDefault(data, "a", decodePet, []));
is<Map<string, unknown>>()(d.getMapOrDefault(data, "a", new Map<string, unknown>()));

// @ts-expect-error: a default has the type of the value
d.getNumberOrDefault(data, "a", "0");
// @ts-expect-error: and does not widen it
d.getOrDefault(data, "a", decodePet, {});
// @ts-expect-error: nor in a container
d.getArrayOrDefault(data, "a", decodePet, [{}]);
// @ts-expect-error: a decoder gives a Result
d.get(data, "a", () => pet);
// @ts-expect-error: without a decoder, no type can be claimed
d.getObject<Pet>(data, "a");
// @ts-expect-error: the pattern is required
d.getStringRegex(data, "a");

is<unknown>()(d.dig(data, "a", 0));
is<string | undefined>()(d.digString(data, "a", 0));
is<d.Kind>()(d.kindOf(data));
is<d.Leaf[]>()(d.flatten(data));
is<Result<Fields>>()(d.finder(data).into("a").find("b").toRecord());

is<Result<boolean>>()(d.chain(data).at("a", 0).coerce().boolean());
is<Pet>()(d.orDefault(d.chain(data).decode(decodePet), pet));
is<d.Chain[]>()(d.orDefault(d.chain(data).items(), []));

is<Result<Pet>>()(d.set(pet, "a", 1));
is<Result<unknown[]>>()(d.append(data, "a", pet, { check: decodePet }));
is<Result<Fields>>()(d.digMapping(data, "a"));
is<Result<Pet>>()(d.must(d.parseDocument("{}", JSON)).get("a", decodePet));

is<{ id?: unknown }>()(d.must(d.splitKeys(data, ["id"])).known);
is<Result<number[]>>()(d.gatherKeys(data, "fan", d.asInt));
is<Result<Pet[]>>()(d.oneOrMany(data, decodePet));
is<Result<unknown[]>>()(d.get(data, "a", d.oneOrMany));
is<Result<Pet>>()(d.get(data, "a", d.pipe(d.camelKeys, d.dropEmpty, decodePet)));
is<Result<Record<string, Pet>>>()(d.get(data, "a", d.asRecordOf(decodePet)));

const events = d.union({ pet: decodePet, id: d.asString }, { tag: "type" });
const event = d.must(events.with({ 404: d.asDate, id: d.asInt }).decode(data));
is<"pet" | "id" | "404">()(event.tag);
if (event.tag === "pet") is<Pet>()(event.value);
else if (event.tag === "id") is<number>()(event.value);
else is<Date>()(event.value);

// A registry that plugins fill at run time.
let registry: d.Union<Record<string, d.Decoder<Pet>>> = d.union({});
registry = registry.with({ [String(data)]: decodePet });
is<Pet>()(d.must(registry.decodeAs("cat", data)).value);
