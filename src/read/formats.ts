/** `json` covers every dialect, and several documents in a row. `lines` is JSON Lines by name. */
export type Format = "json" | "lines" | "yaml" | "toml" | "har";

const FORMAT_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["json5", "json"],
  ["geojson", "json"],
  ["jsonld", "json"],
  ["jsonl", "lines"],
  ["ndjson", "lines"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
  ["har", "har"],
]);

export function formatOfName(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1];
  return FORMAT_BY_EXTENSION.get(extension ?? "");
}
