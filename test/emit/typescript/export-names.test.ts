import { expect, it } from "vitest";
import { nameAccessors } from "../../../src/emit/typescript/export-names.ts";
import { isIdentifier, lowerFirst } from "../../../src/words/identifiers.ts";
import { Scope } from "../../../src/emit/common/names.ts";

function stems(...places: string[]) {
  const fields = places.map((place) => ({
    type: place.split(".")[0],
    key: place.replace(/^.*?\./, ""),
  }));
  const named = nameAccessors(fields, new Scope());
  return fields.map((field) => named.get(field));
}

it.each([
  [
    ["Order.html_url", "order.id"],
    ["OrderHtmlUrl", "OrderId"],
  ],
  [
    ["Order.item_name", "OrderItem.name"],
    ["Order_item_name", "OrderItemName"],
  ],
  [
    ["Order.total_ptr", "Order.total", "Order.totalOrDefault"],
    ["Order_total_ptr", "OrderTotal", "Order_totalOrDefault"],
  ],
  [
    ["Order.unit_price", "Order.unitPrice"],
    ["Order_unit_price", "OrderUnitPrice"],
  ],
  [
    ["Order.ID", "Order.id"],
    ["Order_ID", "OrderId"],
  ],
  [
    ["Votes.+1", "Votes.-1"],
    ["VotesPlus1", "VotesMinus1"],
  ],
  [
    ["Root.", "Root.名前", "Root.🙂", "Root.*/"],
    ["RootEmptyKey", "Root名前", "Root_U1F642", "Root_U2AU2F"],
  ],
])("names the accessors of %j, in any order", (places, expected) => {
  expect(stems(...places)).toEqual(expected);
  expect(stems(...places.toReversed())).toEqual(expected.toReversed());
});

it.each([
  ["$a_1", true],
  ["größe", true],
  ["1a", false],
  ["a-b", false],
  ["", false],
  ["a\u200d", false],
  ["𠮷", false],
])("takes %j for an identifier: %s", (text, expected) => {
  expect(isIdentifier(text)).toBe(expected);
});

it("lowers a leading acronym whole", () => {
  expect(["Order", "HTTPRequest", "URL", "名前"].map(lowerFirst)).toEqual([
    "order",
    "httpRequest",
    "url",
    "名前",
  ]);
});
