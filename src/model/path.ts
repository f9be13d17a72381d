const PLAIN_KEY = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** One step of a path as hints and messages write it: `.key` or `["odd key"]`. */
export function formatKey(key: string): string {
  return PLAIN_KEY.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
