/** The files that the scripts load as they run. */
import { readdirSync, writeFileSync } from "node:fs";

export function assetNames(): string[] {
  const photographs = readdirSync("images").filter((name) => name.endsWith(".jpg"));
  return ["bcm-lab.wasm", "bcm-lab-decoder.wasm", ...photographs.map((name) => `images/${name}`)];
}

/** Spells out each address, as only then does a user's bundler know to take the file along. */
export function writeAssetTable(): void {
  const rows = assetNames().map(
    (name) => `  "${name}": () => new URL("./${name}", import.meta.url),\n`,
  );
  const table = `export const ASSETS: Record<string, () => URL> = {\n${rows.join("")}};\n`;
  writeFileSync("www/generated/assets.ts", table);
}
