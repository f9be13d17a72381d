import { compareText, groupBy } from "../../collections.ts";
import { nameFromText, spellSigns, upperFirst } from "../../words/identifiers.ts";
import { wordSet, wordsOf } from "../../words/split.ts";

/** The words that Go's linters want in capitals, and a few more that JSON often has. */
const INITIALISMS = wordSet(`
  ACL AMQP API ASCII CPU CSS CSV DB DNS EOF GID GUID HTML HTTP HTTPS IBAN ID IP JSON JWT QPS RAM RPC RTP
  SHA SIP SKU SLA SMTP SQL SSH SSL TCP TLS TTL UDP UI UID URI URL UTC UTF8 UUID VM XML XMPP XSRF XSS`);

/** `UserIds` gives `UserIDs`. Go exports only a name with a capital, so `1st` gets an `X` first. */
export function goName(pascalName: string): string {
  const words = wordsOf(pascalName).map((word) => {
    const upper = word.toUpperCase();
    if (INITIALISMS.has(upper)) return upper;
    const isPlural = word.endsWith("s") && INITIALISMS.has(upper.slice(0, -1));
    return isPlural ? `${upper.slice(0, -1)}s` : upperFirst(word);
  });
  // Go takes no accent or vowel sign that is a character of its own.
  const name = words
    .join("")
    .normalize()
    .replace(/[^\p{L}\p{Nd}]/gu, "");
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

/** Gives out names that differ: `Data`, `Data2`, `Data3`. */
export function createScope(taken: Iterable<string>): (wanted: string) => string {
  const names = new Set(taken);
  return (wanted) => {
    let name = wanted;
    for (let count = 2; names.has(name); count++)
      name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${count}`;
    names.add(name);
    return name;
  };
}

/**
 * A name for each text, such as a key or an enum's member, whatever the order of the texts. Texts
 * that differ only in their signs have the signs spelled out: `+1` is `Plus1`, and `-1` `Minus1`.
 */
export function namesFor(
  texts: readonly string[],
  claim: (wanted: string) => string,
  prefix = "",
): Map<string, string> {
  const nameOf = (words: string): string => goName(prefix + words);
  const rivals = groupBy(texts.toSorted(compareText), (text) => nameOf(nameFromText(text)));
  const wanted = [...rivals].flatMap(([name, same]) =>
    same.map((text) => {
      const isSigned = same.length > 1 && /[^\p{L}\p{N}_]/u.test(text) && spellSigns(text) !== "";
      return { text, name: isSigned ? nameOf(spellSigns(text)) : name };
    }),
  );
  return new Map(wanted.map(({ text, name }) => [text, claim(name)]));
}
