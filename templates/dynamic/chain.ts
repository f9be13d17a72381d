import type { DecodeError, KeyPath } from "../runtime/error.ts";
import type { Result } from "../runtime/result.ts";
import { coerceBoolean, coerceInt, coerceNumber, coerceString } from "./coerce.ts";
import { asArray, asObject } from "./collections.ts";
import { type Decoder, expectedBy } from "./decoder.ts";
import { type Failed, mapResult, notFound, under, wrongKind } from "./faults.ts";
import type { Key } from "../runtime/path.ts";
import { asBoolean, asInt, asNumber, asString, asUnknown } from "./scalars.ts";
import { BLOCKED, cannotHold, stepInto } from "./walk.ts";

/** Where a chain is in the data. After a fault, further steps leave it as it is. */
interface Position {
  readonly path: KeyPath;
  readonly value: unknown;
  /** A step that could not be taken, such as a key where the value is a number. */
  readonly refused?: Key;
}

/** A place in some data. Steps never fail: the first fault is kept, and every read reports it. */
export class Chain {
  private readonly position: Position;
  private readonly coerces: boolean;

  constructor(position: Position, coerces: boolean) {
    this.position = position;
    this.coerces = coerces;
  }

  /** The way here from the root, or to the first fault. */
  get path(): KeyPath {
    return this.position.path;
  }

  get error(): DecodeError | undefined {
    return this.fault(asUnknown)?.error;
  }

  /** Steps through keys and indexes. A key is never parsed as a path. */
  at(...steps: Key[]): Chain {
    return new Chain(steps.reduce(advance, this.position), this.coerces);
  }

  /** The same place. From here on, `string`, `number`, `int` and `boolean` convert other kinds. */
  coerce(): Chain {
    return new Chain(this.position, true);
  }

  decode<T>(decoder: Decoder<T>): Result<T> {
    return this.fault(decoder) ?? under(this.path, decoder(this.position.value));
  }

  value(): Result<unknown> {
    return this.decode(asUnknown);
  }

  string(): Result<string> {
    return this.decode(this.coerces ? coerceString : asString);
  }

  number(): Result<number> {
    return this.coerces ? this.decode(coerceNumber) : this.strictNumber(asNumber);
  }

  int(): Result<number> {
    return this.coerces ? this.decode(coerceInt) : this.strictNumber(asInt);
  }

  boolean(): Result<boolean> {
    return this.decode(this.coerces ? coerceBoolean : asBoolean);
  }

  /** A chain for each item of the array here. */
  items(): Result<Chain[]> {
    return mapResult(this.decode(asArray), (items) => Array.from(items, (_, at) => this.at(at)));
  }

  /** Each key of the object here, with a chain for its value. */
  entries(): Result<[key: string, value: Chain][]> {
    return mapResult(this.decode(asObject), (object) =>
      Object.keys(object).map((key) => [key, this.at(key)]),
    );
  }

  /** The number decoders also take numeric strings, which a strict chain does not. */
  private strictNumber(decoder: Decoder<number>): Result<number> {
    const { path, value, refused } = this.position;
    const isText = typeof value === "string" && refused === undefined;
    return isText ? wrongKind(expectedBy(decoder), value, path) : this.decode(decoder);
  }

  private fault(decoder: Decoder<unknown>): Failed | undefined {
    const { path, value, refused } = this.position;
    if (refused !== undefined) return cannotHold(value, refused, path);
    return value === undefined ? notFound(expectedBy(decoder), path) : undefined;
  }
}

export function chain(data: unknown): Chain {
  return new Chain({ path: [], value: data }, false);
}

function advance(position: Position, step: Key): Position {
  if (position.value === undefined || position.refused !== undefined) return position;
  const value = stepInto(position.value, step);
  if (value === BLOCKED) return { ...position, refused: step };
  return { path: [...position.path, step], value };
}
