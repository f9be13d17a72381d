import { format } from "prettier";
import ts from "typescript";
import ts5 from "typescript-5";
import { describe, expect, it } from "vitest";
import { typeErrors } from "../../support/compile.ts";
import { order } from "./path-model.ts";
import { builder, emit, inferModel, literal, modelOf, object } from "./support.ts";

const build = builder();

describe("match with a third argument", () => {
  const consumer = `
    import { matchPayment, type Payment, type Transfer } from "./index.js";
    declare const payment: Payment;
    export const some: string = matchPayment(payment, { card: (card) => card.last4 }, (rest: Transfer) => rest.iban);
    export const none: number = matchPayment(payment, {}, (rest) => rest.amount);
    // @ts-expect-error
    matchPayment(payment, { card: (card) => card.last4 }, (rest) => rest.last4);
    // @ts-expect-error
    matchPayment(payment, { card: () => 1 });
    // @ts-expect-error
    matchPayment(payment, { cheque: () => 1 }, () => 2);`;
  const { matchPayment } = build(order, {}, consumer);

  it("hands it the variants that have no handler", () => {
    const describePayment = (payment) =>
      matchPayment(payment, { card: ({ last4 }) => last4 }, ({ type }) => `other: ${type}`);
    expect(describePayment({ type: "card", last4: "42" })).toBe("42");
    expect(describePayment({ type: "transfer" })).toBe("other: transfer");
  });

  it("takes nothing that every object inherits for a handler", () => {
    expect(matchPayment({ type: "toString" }, {}, () => "other")).toBe("other");
  });
});

describe("match", () => {
  it.each(["At", "Payment", "PaymentMethodOfTheCustomer"])(
    "runs, in Prettier's layout, for a union named %s",
    async (name) => {
      const variants = [{ name: "Card", tags: ["card"] }];
      const model = modelOf({
        [name]: { kind: "union", by: "tag", key: "type", variants },
        Card: object({ type: literal("card") }),
      });
      const options = { only: [`match${name}`] };
      expect(build(model, options)[`match${name}`]({ type: "card" }, { card: () => 1 })).toBe(1);
      const [{ text }] = emit(model, options);
      expect(text).toBe(await format(text, { parser: "typescript", printWidth: 100 }));
    },
  );

  it("gives undefined for a value that has no handler", () => {
    const handlers = { card: () => 1, transfer: () => 2 };
    expect(build(order).matchPayment({ type: "cheque" }, handlers)).toBeUndefined();
  });

  it.each([
    ["TypeScript 6", ts, {}],
    ["TypeScript 5.0", ts5, { erasableSyntaxOnly: undefined }],
  ])("keeps its result type through generic wrappers, in %s", (_name, compiler, flags) => {
    const text = `
      import { matchPayment, type Handlers, type Payment, type PaymentByTag } from "./index.js";
      declare const payment: Payment, handlers: Handlers<PaymentByTag, number>;
      declare function traced<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
      declare function flipped<A, B, R>(run: (a: A, b: B) => R): (b: B, a: A) => R;
      const args: Parameters<typeof matchPayment<number>> = [payment, handlers];
      export const plain: <R>(value: Payment, all: Handlers<PaymentByTag, R>) => R = matchPayment;
      export const results: number[] = [
        traced(matchPayment)(payment, handlers),
        traced(matchPayment)(payment, { card: (card) => card.amount }, (rest) => rest.note),
        flipped(matchPayment)(handlers, payment),
        matchPayment<number>(payment, handlers),
        matchPayment(...args),
      ];
      // @ts-expect-error
      traced(matchPayment)(payment, { card: () => 1 });`;
    expect(typeErrors([...emit(order), { path: "use.ts", text }], compiler, flags)).toEqual([]);
  });
});

describe("decodeNamed", () => {
  const consumer = `
    import { decodeNamed } from "./index.js";
    export function titleOf(header: string, body: unknown): string | number | undefined {
      const result = decodeNamed(header, body);
      if (!result.ok) return result.error.tag;
      return result.value.name === "issue" ? result.value.value.title : result.value.value.size;
    }`;
  const { decodeNamed } = build(
    inferModel({ issue: [{ title: "a" }], push: [{ size: 1 }] }),
    {},
    consumer,
  );

  it("gives the name beside the value", () => {
    expect(decodeNamed("push", { size: 2 })).toEqual({
      ok: true,
      value: { name: "push", value: { size: 2 } },
    });
    expect(decodeNamed("push", { title: "a" }).error.path).toEqual(["size"]);
  });

  it.each(["star", "constructor"])("turns down the name %s", (name) => {
    expect(decodeNamed(name, {}).error).toMatchObject({ code: "unknown_variant", tag: name });
  });
});
