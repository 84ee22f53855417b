/** Keeps build outputs by the hash of their inputs, so that unchanged Rust is compiled once. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { cacheDirectory } from "../shell.ts";

const ENTRIES_KEPT = 40;
const entries = join(cacheDirectory, "builds");

function filesUnder(path: string): string[] {
  if (!fs.existsSync(path)) return [];
  if (!fs.statSync(path).isDirectory()) return [path];
  return fs
    .readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(inputs: string[]): string {
  const hash = createHash("sha256").update(process.env.RUSTFLAGS ?? "");
  for (const file of inputs.flatMap(filesUnder)) {
    hash.update(`\0${file}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 20);
}

function dropLeastRecentlyUsed(): void {
  const newestFirst = fs
    .readdirSync(entries)
    .map((name) => join(entries, name))
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const entry of newestFirst.slice(ENTRIES_KEPT)) {
    fs.rmSync(entry, { recursive: true, force: true });
  }
}

/** The directory that `make` filled for these inputs, now or in an earlier build. */
export function cached(name: string, inputs: string[], make: (directory: string) => void): string {
  const entry = join(entries, `${name}-${fingerprint(inputs)}`);
  if (!fs.existsSync(entry)) {
    fs.mkdirSync(entries, { recursive: true });
    // Filled aside and then renamed, so that an interrupted build leaves no half entry.
    const draft = fs.mkdtempSync(`${entry}-draft-`);
    try {
      make(draft);
      if (!fs.existsSync(entry)) fs.renameSync(draft, entry);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  fs.utimesSync(entry, new Date(), new Date());
  dropLeastRecentlyUsed();
  return entry;
}
