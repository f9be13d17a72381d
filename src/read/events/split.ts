// A stream of server-sent events have names gives a root type for each name.
import { eventTypesOf } from "./read.ts";
import type { Input } from "../input.ts";
import { sniffQuietly } from "../sniff.ts";

/** One input for each type in a stream of events. Any other input stays as it is. */
export async function splitByEvent(input: Input, signal?: AbortSignal): Promise<Input[]> {
  const content = await input.open(signal);
  try {
    const sniffed = sniffQuietly(content);
    if (sniffed?.format !== "events") return [input];
    const { names, hasOthers } = eventTypesOf(sniffed.bytes);
    const part = (stem: string, takesEvent: (name: string) => boolean): Input => ({
      ...input,
      stem,
      open: async (later) => ({ ...(await input.open(later)), takesEvent }),
    });
    const isOther = (name: string): boolean => !names.includes(name);
    // A name whose events are all broken or not JSON gets no type. The first type reads those
    // events, so that they are reported.
    const takesOthers = (at: number): boolean => !hasOthers && at === 0;
    return [
      ...(hasOthers ? [part(input.stem, isOther)] : []),
      ...names.map((own, at) =>
        part(own, (name) => name === own || (takesOthers(at) && isOther(name))),
      ),
    ];
  } finally {
    content.bytes.close();
  }
}
