/** Generates the TypeScript types, the JSON Schema and the settings reference from Rust's schemas. */
import { compile, type JSONSchema } from "json-schema-to-typescript";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { settingsReference } from "./settings-reference.ts";

const schemas = await readFile("target/schemas/types.json", "utf8");
const { document, computed } = JSON.parse(schemas) as Record<"document" | "computed", JSONSchema>;

/** The generator makes a type of every title, and a tuple of every bounded list. */
function forTypes(schema: JSONSchema, title: string): JSONSchema {
  const plain = JSON.stringify(schema, (key, value: JSONSchema | string) => {
    if (typeof value === "string") return key === "title" ? undefined : value;
    // A reference with neighbours would be copied under a numbered name.
    const reference = (value as JSONSchema | null)?.allOf?.[0]?.$ref;
    if (reference && value.enum) return { enum: value.enum, description: value.description };
    return reference ? { $ref: reference } : value;
  });
  return { ...(JSON.parse(plain) as JSONSchema), title };
}

async function writeTypes(file: string, schema: JSONSchema, title: string): Promise<void> {
  // Definitions are reached through a property, as the generator passes over a union's own.
  const names = Object.keys(schema.definitions ?? {});
  const { definitions, anyOf } = schema;
  const all = { ...definitions, [title]: { anyOf } };
  const properties = Object.fromEntries(
    [...names, title].map((name) => [name, { $ref: `#/definitions/${name}` }]),
  );
  const source = await compile(
    forTypes({ type: "object", properties, definitions: all }, "Definitions"),
    "Definitions",
    {
      bannerComment: "/* Generated from the Rust declarations by scripts/types.ts. */",
      additionalProperties: false,
      ignoreMinAndMaxItems: true,
    },
  );
  await writeFile(
    `www/generated/${file}`,
    source.replace("export interface Definitions", "interface Definitions"),
  );
}

/** Editors put `$schema` in a document to find its schema, so the schema must allow it. */
function published(schema: JSONSchema): string {
  const copy = structuredClone(schema);
  for (const { properties } of Object.values(copy.definitions ?? {})) {
    if (properties?.phases) properties.$schema = { type: "string" };
  }
  return `${JSON.stringify({ ...copy, title: "BCM Lab experiment" }, null, 2)}\n`;
}

const photographs = (await readdir("images")).filter((name) => name.endsWith(".jpg")).sort();

await Promise.all([
  writeTypes("document.ts", document, "ExperimentDocument"),
  writeTypes("computed.ts", computed, "Experiment"),
  writeFile("www/generated/experiment.schema.json", published(document)),
  writeFile(
    "www/generated/photographs.ts",
    `export const BUNDLED_PHOTOGRAPHS = ${JSON.stringify(photographs)};\n`,
  ),
  writeFile("docs/settings.md", await settingsReference(document)),
]);
