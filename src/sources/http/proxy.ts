import { ShapewrightError } from "../../errors.ts";

export interface HttpResponse {
  readonly status: number;
  readonly headers: Pick<Headers, "get">;
  readonly body: AsyncIterable<Uint8Array> | null;
}

export interface HttpRequest {
  readonly headers: [string, string][];
  readonly signal: AbortSignal;
  readonly redirect: "manual";
}

/** The environment variable with the proxy for this URL. As in curl, the lower-case name wins. */
export function proxyVariableFor({ protocol }: URL): string | undefined {
  const name = protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  return [name.toLowerCase(), name].find((spelling) => process.env[spelling]);
}

/** Node's own `fetch` knows no proxy. The connection ends with the request's signal. */
export async function fetchHeedingProxy(url: URL, request: HttpRequest): Promise<HttpResponse> {
  const variable = proxyVariableFor(url);
  if (variable === undefined) return fetch(url, request);

  const given = process.env[variable] ?? "";
  const proxy = given.includes("://") ? given : `http://${given}`;
  // The value may hold a password, so it is not shown.
  if (!/^(?:https?|socks5?):/i.test(proxy) || !URL.canParse(proxy))
    throw new ShapewrightError(`${variable} is not the URL of a proxy, such as http://proxy:3128.`);
  const undici = await import("undici");
  // This agent heeds NO_PROXY. Plain HTTP is not tunnelled, since many proxies tunnel only HTTPS.
  const dispatcher = new undici.EnvHttpProxyAgent({
    httpProxy: proxy,
    httpsProxy: proxy,
    proxyTunnel: false,
  });
  request.signal.addEventListener("abort", () => void dispatcher.destroy());
  return undici.fetch(url, { ...request, dispatcher });
}
