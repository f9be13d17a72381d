import type { Preset } from "./preset.ts";

export interface Example extends Preset {
  readonly label: string;
  /** A payload that the decoder of these samples rejects, to show what a fault looks like. */
  readonly payload: string;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    label: "Orders",
    options: { name: "Order" },
    samples: [
      {
        name: "card.json",
        text: `{
  "id": 1042,
  "placed_at": "2031-05-02T14:07:31Z",
  "payment": { "type": "card", "brand": "visa", "last4": "4242" },
  "lines": [
    { "sku": "TEA-100", "quantity": 2, "price": 850 },
    { "sku": "POT-800", "quantity": 1, "price": 2400, "gift": true }
  ],
  "coupons": { "SPRING": 200 },
  "note": "Ring twice"
}
`,
      },
      {
        name: "transfer.json",
        text: `{
  "id": 1043,
  "placed_at": "2031-05-02T16:40:02Z",
  "payment": { "type": "transfer", "bank": "Northbank", "due": "2031-05-16" },
  "lines": [{ "sku": "CUP-200", "quantity": 6, "price": 450 }],
  "coupons": { "WELCOME": 500, "TEA": 50 },
  "note": null
}
`,
      },
      {
        name: "gift.json",
        text: `{
  "id": 1044,
  "placed_at": "2031-05-03T09:12:45Z",
  "payment": { "type": "card", "brand": "amex", "last4": "0005" },
  "lines": [{ "sku": "TEA-250", "quantity": 1, "price": 1900, "gift": true }],
  "coupons": { "FRIEND": 100 },
  "note": "Leave at the desk"
}
`,
      },
    ],
    payload: `{
  "id": 1045,
  "placed_at": "2031-05-04T11:30:00Z",
  "payment": { "type": "card", "brand": "visa", "last4": "1881" },
  "lines": [{ "sku": "TEA-100", "quantity": "3", "price": 850 }],
  "coupons": { "SUMMER": 300 },
  "note": null
}`,
  },
  {
    label: "A log of events",
    options: {},
    samples: [
      {
        name: "parcel-event.jsonl",
        text: `{"event": "printed", "parcel": "PX27", "carrier": "Northline", "grams": 1240}
{"event": "scanned", "parcel": "PX27", "depot": {"code": "RTM2", "city": "Rotterdam"}}
{"event": "scanned", "parcel": "PX27", "depot": {"code": "GNE1", "city": "Ghent"}}
{"event": "failed", "parcel": "PX27", "reason": "Nobody was at home."}
{"event": "delivered", "parcel": "PX27", "signed": true, "photo": null}
{"event": "printed", "parcel": "PX91", "carrier": "Swiftpost", "grams": 690}
{"event": "scanned", "parcel": "PX91", "depot": {"code": "RTM2", "city": "Rotterdam"}}
{"event": "delivered", "parcel": "PX91", "signed": false, "photo": "proof/PX91.jpg"}
`,
      },
    ],
    payload: `{"event": "delivered", "parcel": "PX13", "signed": true, "photo": null}
{"event": "returned", "parcel": "PX14", "reason": "Unknown address."}`,
  },
  {
    label: "A tree, in YAML",
    options: {},
    samples: [
      {
        name: "entry.yaml",
        text: `kind: folder
name: photos
children:
  - { kind: file, name: harbour.jpg, bytes: 482113 }
  - { kind: link, name: latest, target: trips/ghent.jpg }
  - kind: folder
    name: trips
    children:
      - { kind: file, name: ghent.jpg, bytes: 391022 }
      - { kind: folder, name: drafts, children: [] }
`,
      },
    ],
    payload: `{
  "kind": "folder",
  "name": "music",
  "children": [{ "kind": "file", "name": "tide.ogg" }]
}`,
  },
];
