// The tabs above the generated code: one for each kind of output that the page offers.
import { type Language, StreamLanguage } from "@codemirror/language";
import { go } from "@codemirror/legacy-modes/mode/go";
import { typescript } from "@codemirror/legacy-modes/mode/javascript";
import { python } from "@codemirror/legacy-modes/mode/python";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import type { Settings } from "./messages.ts";
import { DATA } from "./syntax.ts";

export interface LanguageTab {
  readonly label: string;
  readonly settings: Settings;
  readonly extension: string;
  readonly syntax: Language;
}

const TYPESCRIPT = StreamLanguage.define(typescript);

export const LANGUAGE_TABS: readonly [LanguageTab, ...LanguageTab[]] = [
  { label: "Types", settings: { typesOnly: true }, extension: "ts", syntax: TYPESCRIPT },
  { label: "TypeScript", settings: {}, extension: "ts", syntax: TYPESCRIPT },
  { label: "Zod", settings: { lang: "zod" }, extension: "ts", syntax: TYPESCRIPT },
  {
    label: "Go",
    settings: { lang: "go-native" },
    extension: "go",
    syntax: StreamLanguage.define(go),
  },
  {
    label: "JSON Schema",
    settings: { lang: "json-schema" },
    extension: "schema.json",
    syntax: DATA,
  },
  {
    label: "Python",
    settings: { lang: "python" },
    extension: "py",
    syntax: StreamLanguage.define(python),
  },
  {
    label: "Rust",
    settings: { lang: "rust" },
    extension: "rs",
    syntax: StreamLanguage.define(rust),
  },
];
