/** Has a union with a payload that differs, a map, recursion, a big integer and two like shapes. */
export const SHELTER = {
  id: 9007199254740993n,
  opened: "2031-02-28T12:00:00Z",
  pets: [
    { type: "cat", name: "Mia", lives: 9, record: { indoor: true } },
    { type: "dog", name: "Rex", breed: "pug", record: { walks: 2.5 } },
  ],
  stock: { kibble: { kilos: 4.5 } },
  wind: { value: 1.5 },
  price: { value: 2.5 },
  codes: ["a", 1.5],
  note: { text: "a", replies: [{ text: "b", replies: [{ text: "c", replies: [{ text: "d" }] }] }] },
};

export const SHELTER_TEXT = JSON.stringify({ ...SHELTER, id: "ID" }).replace(
  '"ID"',
  String(SHELTER.id),
);

export const SHELTER_OPTIONS = {
  types: { Shelter: [SHELTER] },
  hints: { "$.stock": "map", "$.stock.*": "name:Supply", "$.pets[*]": "tag:type" },
};
