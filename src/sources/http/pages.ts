import { ShapewrightError } from "../../errors.ts";
import { DEFAULT_READ_OPTIONS } from "../../options/options.ts";
import { labelOfUrl } from "../../read/url.ts";
import { download, type Download, type DownloadOptions } from "./download.ts";

export interface PageOptions extends DownloadOptions {
  readonly pages?: number | undefined;
}

/** A URL, and the pages after it that `Link: <…>; rel="next"` names. */
export async function downloadPages(first: URL, options: PageOptions): Promise<Download[]> {
  const { pages: wanted = DEFAULT_READ_OPTIONS.pages } = options;
  if (!Number.isInteger(wanted))
    throw new ShapewrightError(`--pages: ${wanted} is no whole number.`);
  const pages: Download[] = [];
  const visited = new Set<string>();
  for (let url: URL | undefined = first; url !== undefined && !visited.has(url.href);) {
    visited.add(url.href);
    const label = labelOfUrl(first) + (pages.length === 0 ? "" : ` (page ${pages.length + 1})`);
    const page: Download = await download(url, { ...options, givenUrl: first, label });
    // Some servers end with a page that has no body.
    if (page.bytes.size === 0 && pages.length > 0) break;
    pages.push(page);
    if (pages.length === wanted) break;
    url = await nextOf(page);
    if (url === undefined && pages.length === 1)
      page.notes.push('has no Link header with rel="next", so --pages has nothing to follow.');
    if (url !== undefined && url.origin !== first.origin && url.origin !== page.url.origin) {
      page.notes.push("names a next page on another origin, which is not followed.");
      break;
    }
  }
  return pages;
}

async function nextOf({ link, url }: Download): Promise<URL | undefined> {
  const { default: LinkHeader } = await import("http-link-header");
  try {
    const [next] = LinkHeader.parse(link).rel("next");
    return next && new URL(next.uri, url);
  } catch {
    // A header that cannot be parsed names no page.
    return undefined;
  }
}
