/** The emitter reads the templates from an index, which must follow an edit made since the last build. */
export default async function indexTemplates() {
  await import("../../scripts/templates/index.ts");
}
