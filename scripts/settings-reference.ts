/** Writes the reference page of every setting, from the document's schema. */
import type { JSONSchema } from "json-schema-to-typescript";
import { format } from "prettier";

const INTRODUCTION = `# Settings

Every setting of an experiment document. The build writes this page from the declarations in Rust,
so change those and not this. [Experiments](experiments.md) explains how a document fits together.`;

const TIME_UNITS = [
  [86_400, "d"],
  [3600, "h"],
  [60, "min"],
] as const;

function quantity(value: unknown, unit: unknown): string {
  if (typeof value !== "number") return `\`${JSON.stringify(value)}\``;
  const [size, name] = TIME_UNITS.find(([size]) => value >= size) ?? [1, "s"];
  if (unit === "s") return `${value / size} ${name}`;
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

const oneLine = (text = "") => text.replaceAll("\n", " ").replaceAll("|", "\\|");

function referenceIn(field: JSONSchema): string | undefined {
  const inner = [field, field.allOf?.[0], field.anyOf?.[0], field.items].flat();
  return inner
    .find((schema) => schema?.$ref)
    ?.$ref?.split("/")
    .at(-1);
}

function allowed(field: JSONSchema): string {
  if (field.enum) return field.enum.map((choice) => quantity(choice, undefined)).join(", ");
  const [unit, reference] = [field["x-unit"] as string | undefined, referenceIn(field)];
  const type = [field.type].flat()[0];
  const link = reference && `[${reference}](#${reference.toLowerCase()})`;
  if (type === "array") {
    return `a list${link ? ` of ${link}` : ""}${field.maxItems ? `, up to ${field.maxItems}` : ""}`;
  }
  if (link) return link;
  if (type === "boolean") return "`true`, `false`";
  if (type === "string") return "text";
  if (field.maximum === undefined) return "a number";
  const range = `${quantity(field.minimum, unit)} to ${quantity(field.maximum, unit)}`;
  return `${range}${unit && unit !== "s" ? ` ${unit}` : ""}${type === "integer" ? ", whole" : ""}`;
}

function table(definition: JSONSchema, definitions: Record<string, JSONSchema>): string[] {
  if (definition.oneOf) {
    const rows = definition.oneOf.map(
      (choice) => `| \`${String(choice.const)}\` | ${oneLine(choice.description)} |`,
    );
    return ["| Value | Meaning |", "| --- | --- |", ...rows];
  }
  if (!definition.properties) return [allowed(definition)];
  const rows = Object.entries(definition.properties).map(([name, field]) => {
    const fallback: unknown = field.default;
    const isRequired = Array.isArray(definition.required) && definition.required.includes(name);
    const plain = fallback !== undefined && fallback !== "" && typeof fallback !== "object";
    const shown = isRequired ? "required" : plain ? quantity(fallback, field["x-unit"]) : "";
    const meaning = field.description ?? definitions[referenceIn(field) ?? ""]?.description;
    return `| \`${name}\` | ${shown} | ${allowed(field)} | ${oneLine(meaning)} |`;
  });
  return ["| Setting | Default | Allowed | Meaning |", "| --- | --- | --- | --- |", ...rows];
}

export function settingsReference({ definitions = {} }: JSONSchema): Promise<string> {
  const sections = Object.entries(definitions).map(([name, definition]) =>
    [`## ${name}`, oneLine(definition.description), table(definition, definitions).join("\n")].join(
      "\n\n",
    ),
  );
  return format([INTRODUCTION, ...sections].join("\n\n"), { parser: "markdown" });
}
