/** A file of test/cases for each form of union. */
export const UNIONS = [
  "tagged-union.json",
  "tag-beside-payload.jsonl",
  "key-as-tag.jsonl",
  "two-tags.jsonl",
  "untagged-union.json",
  "error-has-other-shape.jsonl",
  "idioms/optional-tag.jsonl",
  "idioms/tag-first-array.jsonl",
];

/** And one for each other form of type. */
export const OTHERS = [
  "true-recursion.json",
  "map-numeric-keys.json",
  "tuple.json",
  "mixed-array.json",
  "idioms/false-for-null.json",
  "idioms/php-empty-array.json",
  "null-only.json",
  "null-vs-missing.json",
  "empty-array.json",
  "root-array.json",
  "odd-keys.json",
  "non-ascii-keys.json",
  "dates.json",
];

const converted = {
  at: "2031-02-28",
  seconds: 1,
  millis: 1,
  big: 1,
  digits: "1",
  amount: "1.5",
  flag: "true",
  tags: "a",
  ids: [1],
  raw: {},
  size: 1,
  code: "AB",
};

/** Samples with a field for each hint that converts or tests a value. */
export const CONVERSIONS = {
  samples: [converted, { ...converted, at: "2031-02-28T12:00:00Z", tags: ["a", "b"] }],
  hints: {
    "$.at": "date",
    "$.seconds": "epoch-seconds",
    "$.millis": "epoch-millis",
    "$.big": "bigint",
    "$.digits": "bigint",
    "$.amount": "number-string",
    "$.flag": "boolean-string",
    "$.tags": "one-or-many",
    "$.ids": "unique",
    "$.raw": "raw",
    "$.size": "default:2",
    "$.code": "pattern:^[A-Z]+$",
  },
};
