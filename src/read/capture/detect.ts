import type { Input } from "../input.ts";

export type CaptureKind = "har" | "postman";

/** A file of recorded calls. Its samples are the bodies inside it, never the file itself. */
export interface Capture {
  readonly kind: CaptureKind;
  readonly input: Input;
}

const POSTMAN_NAME = /\.postman_collection(?:\.json)?(?:\.gz)?$/i;

const HAR_START =
  /^\s*\{\s*"log"\s*:\s*\{(?=.*(?:"creator"\s*:\s*\{|"startedDateTime"\s*:|"entries"\s*:\s*\[\s*\{\s*"request"\s*:\s*\{))/s;
/** Tools write a Postman collection's keys in any order, so `info` need not come first. */
const POSTMAN_START =
  /^\s*\{\s*(?:"collection"\s*:\s*\{\s*)?"(?:info|item|event|auth|variables?)"\s*:\s*[[{]/;
/** A collection matches every pattern of at least one of these lists. */
const POSTMAN_SIGNS = [
  [/"info"\s*:\s*\{/, /"_postman_id"\s*:|schema\.(?:get)?postman\.com/],
  [
    /"item"\s*:\s*\[/,
    /"request"\s*:\s*\{/,
    /"header"\s*:\s*\[|"host"\s*:\s*\[/,
    /"response"\s*:\s*\[/,
  ],
];

export function captureKindByName({ source, format }: Input): CaptureKind | undefined {
  if (format === "har") return "har";
  return POSTMAN_NAME.test(source.label) ? "postman" : undefined;
}

export function captureKindByContent({ head }: Input): CaptureKind | undefined {
  if (HAR_START.test(head)) return "har";
  const hasSigns = (signs: RegExp[]): boolean => signs.every((sign) => sign.test(head));
  return POSTMAN_START.test(head) && POSTMAN_SIGNS.some(hasSigns) ? "postman" : undefined;
}
