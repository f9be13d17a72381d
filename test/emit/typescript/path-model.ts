import {
  anyOf,
  arrayOf,
  DATE_TIME,
  literal,
  modelOf,
  NULL,
  NUMBER,
  object,
  ref,
  STRING,
  UNKNOWN,
} from "./support.ts";

/** Has each kind of type that a path can go through. */
export const order = modelOf({
  Order: object({
    customer: ref("Customer"),
    lines: arrayOf(ref("Line")),
    position: { kind: "tuple", items: [NUMBER, STRING] },
    stock: { kind: "map", values: ref("Stock") },
    payment: ref("Payment"),
    thread: ref("Comment"),
    placed_at: DATE_TIME,
    settings: { kind: "json-string", content: ref("Settings") },
    "odd.key": { kind: "boolean" },
    "extra?": UNKNOWN,
  }),
  Customer: object({ name: STRING, "phone?": STRING, address: anyOf(ref("Address"), NULL) }),
  Address: object({ city: STRING, zip: STRING }),
  Line: object({ sku: STRING }),
  Stock: object({ count: NUMBER }),
  Payment: {
    kind: "union",
    by: "tag",
    key: "type",
    variants: [
      { name: "Card", tags: ["card"] },
      { name: "Transfer", tags: ["transfer"] },
    ],
  },
  Card: object({ type: literal("card"), amount: NUMBER, last4: STRING, note: STRING }),
  Transfer: object({ type: literal("transfer"), amount: NUMBER, iban: STRING, note: NUMBER }),
  Comment: object({ text: STRING, replies: arrayOf(ref("Comment")) }),
  Settings: object({ max_tries: { kind: "number-string" } }),
});

export const ORDER = {
  customer: { name: "a", address: { city: "Oslo", zip: "0150" } },
  lines: [{ sku: "a" }, { sku: "b" }],
  position: [1, "north"],
  stock: { berlin: { count: 3 }, "new.york": { count: 4 } },
  payment: { type: "card", amount: 5, last4: "4242", note: "" },
  thread: { text: "a", replies: [{ text: "b", replies: [{ text: "c", replies: [] }] }] },
  placed_at: "2031-02-28T12:00:00Z",
  settings: '{"max_tries":"3"}',
  "odd.key": true,
};
