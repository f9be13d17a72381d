// GraphQL and JSON-RPC send every call to one URL, and name the operation in the request.
import { append } from "../../collections.ts";
import { isJsonArray, type Json, jsonText } from "../../model/json.ts";
import type { ReadSample } from "../sample-set.ts";
import { isIdSegment } from "../url.ts";
import { type Bodies, type Message, outcomeOf } from "./body.ts";
import type { Call } from "./entry.ts";
import { at, textAt } from "./members.ts";

/** A call's bodies under the names of its operations, in addition to its endpoint's name. */
export function operationsOf(call: Call): Bodies[] {
  const [sent, received] = [call.sent.flatMap(unbatched), call.received.flatMap(unbatched)];
  const isRpc = [...sent, ...received].some(({ value }) => at(value, "jsonrpc") !== undefined);
  const named = isRpc
    ? [...rpcBodies(sent, received, "request"), ...rpcBodies(received, sent, "notification")]
    : graphqlBodies(call, sent, received);
  return named
    .filter(({ operation }) => isName(operation))
    .map(({ operation, role, sample }) => ({
      name: `${operation} ${role}`,
      samples: [sample],
      isExcerpt: true,
    }));
}

interface Named {
  readonly operation: string;
  readonly role: string;
  readonly sample: ReadSample;
}

/** GraphQL and JSON-RPC both send a batch of calls as an array. */
function unbatched(message: Message): ReadSample[] {
  const { value, bytes } = message;
  if (!isJsonArray(value)) return [message];
  return value.map((item) => ({ ...message, value: item, bytes: bytes / value.length }));
}

/** Whether an operation is a plain name without an id. `Cart2` and `web3_sha3` are plain. */
function isName(operation: string): boolean {
  const letters = operation.replace(/(?<=[A-Za-z]{2})\d\d?(?![\da-z])/g, "");
  return /^[\w$][\w$./:-]{0,99}$/.test(operation) && !letters.split(/[/:]/).some(isIdSegment);
}

/** Pairs answers with requests by `id`. `role` is the role of a request that has no `id`. */
function rpcBodies(
  asked: readonly ReadSample[],
  answers: readonly ReadSample[],
  role: "request" | "notification",
): Named[] {
  const idOf = (value: Json): string => jsonText(at(value, "id") ?? null);
  const requests = asked.flatMap((sample) => {
    const operation = textAt(sample.value, "method");
    const hasId = at(sample.value, "id") !== undefined;
    return operation === "" ? [] : [{ operation, role: hasId ? "request" : role, sample }];
  });
  const methods = new Map<string, string[]>();
  for (const { operation, sample } of requests) append(methods, idOf(sample.value), operation);
  methods.delete("null");
  const responses = answers.flatMap((sample) => {
    const isAnswer = at(sample.value, "method") === undefined;
    const operation = isAnswer ? methods.get(idOf(sample.value))?.shift() : undefined;
    const isError = (at(sample.value, "error") ?? null) !== null;
    return operation === undefined
      ? []
      : [{ operation, role: isError ? "error" : "response", sample }];
  });
  return [...requests, ...responses];
}

const OPERATION = /(?:^|\})\s*(?:query|mutation|subscription)\s+([A-Za-z_]\w*)\s*[({@]/;

/** The answers of a batch come in the order of its requests. */
function graphqlBodies(
  { url, status, isSocket }: Call,
  sent: readonly ReadSample[],
  received: readonly ReadSample[],
): Named[] {
  if (isSocket) return [];
  const asked =
    sent.length > 0 ? sent.map(({ value }) => value) : [Object.fromEntries(url.searchParams)];
  const names = asked.map(graphqlNameOf);
  const nameAt = (index: number): string =>
    (names.length === 1 ? names[0] : names.length === received.length ? names[index] : "") ?? "";
  return [
    ...sent.map((sample, index) => ({ operation: names[index] ?? "", role: "request", sample })),
    ...received.map((sample, index) => ({
      operation: nameAt(index),
      role: outcomeOf(status),
      sample,
    })),
  ];
}

/** The operation's name, or `""`. A persisted query has only `variables` or `extensions`. */
function graphqlNameOf(request: Json): string {
  const isGraphql = ["query", "variables", "extensions"].some(
    (key) => at(request, key) !== undefined,
  );
  const query = textAt(request, "query").replace(/#.*/g, "");
  return isGraphql ? textAt(request, "operationName") || (OPERATION.exec(query)?.[1] ?? "") : "";
}
