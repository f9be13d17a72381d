import {
  fault,
  type DecodeError,
  type DecodeErrorCode,
  type DecodeIssue,
  type KeyPath,
} from "../runtime/error.ts";
import { failed } from "../runtime/result.ts";

export type Failed = { ok: false; error: DecodeError };

export function failure(
  code: DecodeErrorCode,
  path: KeyPath,
  expectedKind: string,
  received: string,
): Failed {
  return failureOf(fault(code, path, expectedKind, received));
}

export function failureOf(first: DecodeIssue, ...others: DecodeIssue[]): Failed {
  return failed([first, ...others]) as Failed;
}
