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
