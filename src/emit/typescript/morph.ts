import { type Packages, packageNamed } from "../../packages.ts";

export const morph: Packages["ts-morph"] = packageNamed("ts-morph");
