import type { KeyPath } from "./error.ts";
import { isIndexStep, parsePath, rememberPath, type Key } from "./path.ts";
import { UNKNOWN } from "./scalars.ts";
import type { Shape } from "./shape.ts";
import { isObject, ownValue } from "./values.ts";

/** A value on a path, with the shape that it should have. */
interface Place {
  readonly found: unknown;
  readonly shape: Shape;
  /** The step that leads here, as the value spells it. */
  readonly key?: Key;
  /** The step that could not be taken from here. */
  readonly next?: Key;
}

/** Goes as far as the path leads, and adds each step that it takes to `keys`. */
export function followPath(value: unknown, root: Shape, steps: KeyPath, keys: Key[]): Place {
  let place: Place = { found: value, shape: root };
  for (const step of steps) {
    // @if Shape.absent
    if (place.found === undefined) place = { ...place, found: place.shape.absent?.() };
    const { found, shape } = place;
    const inner = found === undefined || found === null ? undefined : enter(found, shape, step);
    if (inner === undefined) return { found, shape, next: step };
    keys.push(inner.key ?? step);
    place = inner;
  }
  return place;
}

/** Takes one step, or gives `undefined` if the value is of the wrong kind or of no known variant. */
function enter(value: unknown, shape: Shape, step: Key): Place | undefined {
  // @if Shape.open
  if (shape.open) {
    const opened = shape.open(value, step);
    return opened && enter(...opened);
  }
  const field = shape.fields?.().get(step as string);
  if (field && isObject(value)) {
    const key = shape.keyIn?.(value, `${step}`, shape.fields?.()) ?? step;
    return { found: ownValue(value, key), shape: field, key };
  }
  const places = shape.choices?.(value).map((choice) => enter(value, choice, step));
  if (places) return places.find((place) => place !== undefined);
  const absent = { found: undefined, shape: UNKNOWN };
  // @if Shape.itemAt
  if (shape.itemAt && Array.isArray(value)) {
    const item = isIndexStep(step) ? shape.itemAt(Number(step)) : undefined;
    return item ? { found: value[Number(step)], shape: item, key: Number(step) } : absent;
  }
  if ((shape.fields ?? shape.others) && isObject(value)) {
    const other = typeof step === "string" ? shape.others?.() : undefined;
    return other ? { found: ownValue(value, step), shape: other } : absent;
  }
  // A value that fits and has no parts, such as the `false` of `Address | false`.
  return shape.read(value, 0) === undefined ? undefined : absent;
}

/** `end` is the shape at the end of the path, unless that depends on the variants along it. */
type Route = { readonly steps: KeyPath | undefined; readonly end: Shape | undefined };

type RoutedShape = Shape & { routes?: Map<string, Route> };

/** The fast way to a value that is present and valid. All other cases are left to `followPath`. */
export function shortcutPath(value: unknown, path: unknown, root: RoutedShape): unknown {
  if (typeof path !== "string") return undefined;
  const routes = (root.routes ??= new Map<string, Route>());
  const { steps, end } = routes.get(path) ?? rememberPath(routes, path, routeOf(path, root));
  let shape = steps && (end ?? root);
  let found = value;
  for (const step of steps ?? []) {
    if (typeof found !== "object" || found === null) return undefined;
    if (Array.isArray(found) !== (typeof step === "number")) return undefined;
    if (end === undefined) shape = shapeUnder(shape, step, found);
    found = ownValue(found, step);
  }
  return found === undefined || found === null ? undefined : shape?.read(found, 0);
}

function routeOf(path: string, root: Shape): Route {
  const steps = parsePath(path);
  return { steps, end: steps?.reduce<Shape | undefined>((at, step) => shapeUnder(at, step), root) };
}

/** The shape one step in. Without a value, only the fields that all variants share are found. */
function shapeUnder(shape: Shape | undefined, step: Key, value?: unknown): Shape | undefined {
  const { itemAt, fields, others } = shape ?? UNKNOWN;
  let inner = typeof step === "number" ? itemAt?.(step) : (fields?.().get(step) ?? others?.());
  if (inner || !shape?.choices) return inner;
  for (const choice of shape.choices(value)) inner ??= shapeUnder(choice, step, value);
  return inner;
}
