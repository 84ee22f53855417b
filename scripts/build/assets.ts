/** The files that the scripts load as they run. */
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

export function assetNames(): string[] {
  const photographs = readdirSync("images").filter((name) => name.endsWith(".jpg"));
  const modules = readdirSync("dist").filter((name) => name.endsWith(".wasm"));
  return [...modules, ...photographs.map((name) => `images/${name}`)];
}

/** The value that lets a browser check that it was given this very file of dist/. */
export const integrityOf = (name: string) =>
  `sha256-${createHash("sha256")
    .update(readFileSync(`dist/${name}`))
    .digest("base64")}`;

/** Spells out each address, as only then does a user's bundler know to take the file along. */
export function writeAssets(): void {
  cpSync("images", "dist/images", { recursive: true });
  const rows = assetNames().map(
    (name) =>
      `  "${name}": () => ({ address: new URL("./${name}", import.meta.url), integrity: "${integrityOf(name)}" }),\n`,
  );
  const type = "Record<string, () => { address: URL; integrity: string }>";
  writeFileSync(
    "www/generated/assets.ts",
    `export const ASSETS: ${type} = {\n${rows.join("")}};\n`,
  );
}
