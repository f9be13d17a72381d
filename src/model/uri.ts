/** Braces make a URI template, which is no URL. */
const URL_LIKE = /^[a-z][a-z\d+.-]*:\/\/[^\s{}<>"]+$/i;

// RFC 3986, for URIs with an authority. Each part is one run of a class that lacks the character
// after it, so the time is linear, and a long text takes no stack.
const PLAIN = String.raw`\w.~!$&'()*+,;=%\-`;
const AUTHORITY = String.raw`(?:[${PLAIN}:]*@)?(?:(\[[\da-f:.]+\])|[${PLAIN}]*)(?::\d*)?`;
const REST = `(?:[/?][${PLAIN}:@/?]*)?(?:#[${PLAIN}:@/?]*)?`;
const URI = new RegExp(String.raw`^[a-z][a-z\d+.-]*://(?!$)${AUTHORITY}${REST}$`, "i");
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

/** What a reader takes for a URL, though it may hold `|`, `[]` or letters that need escaping. */
export function looksLikeUrl(text: string): boolean {
  return URL_LIKE.test(text);
}

/** Whether RFC 3986 allows a URL, so that it also passes a check of `format: "uri"`. */
export function isUri(text: string): boolean {
  // Large input has millions of URLs, and few of them need more than the first test.
  if (!URI.test(text) || (text.includes("%") && BROKEN_ESCAPE.test(text))) return false;
  const ipv6 = text.includes("[") ? URI.exec(text)?.[1] : undefined;
  return ipv6 === undefined || URL.canParse(`http://${ipv6}`);
}
