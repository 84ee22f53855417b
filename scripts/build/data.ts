/** Makes the claims and the store in data/ into modules that pages can import. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

/** These are checked, but no figure shows them. */
const NOT_SHOWN = /^(guide-|trials$)/;

/** The JSON files of a folder, by their names. */
export function readJsonFiles<Contents>(folder: string): Record<string, Contents> {
  const read = (file: string) => JSON.parse(readFileSync(`${folder}/${file}`, "utf8")) as Contents;
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  return Object.fromEntries(files.sort().map((file) => [basename(file, ".json"), read(file)]));
}

export function writeDataModules(): void {
  // A module for each family, so that a figure downloads only the claims that it needs.
  mkdirSync("www/generated/claims", { recursive: true });
  const families = readdirSync("data/claims").map((family) => {
    const documents = JSON.stringify(readJsonFiles(`data/claims/${family}`));
    writeFileSync(
      `www/generated/claims/${family}.ts`,
      `export const ${family}: Record<string, Readonly<Record<string, unknown>>> = ${documents};\n`,
    );
    return `export * from "./claims/${family}.ts";\n`;
  });
  writeFileSync("www/generated/claims.ts", families.join(""));

  // Each import becomes a part that is downloaded when needed. It is not TypeScript, which would read them all.
  const imports = Object.entries(readJsonFiles<{ key: string }>("data/store"))
    .filter(([name]) => !NOT_SHOWN.test(name))
    .map(([name, { key }]) => `  "${key}": () => import("../../data/store/${name}.json"),\n`);
  writeFileSync("www/generated/store.js", `export const STORE = {\n${imports.join("")}};\n`);
  writeFileSync(
    "www/generated/store.d.ts",
    "export const STORE: Record<string, () => Promise<{ default: { key: string } }>>;\n",
  );
}
