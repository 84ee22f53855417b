/** Compiles the crate twice: as the engine, and as the decoder of visitors' photographs. */
import { copyFileSync, cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { announce, execute } from "../shell.ts";
import { cached } from "./cache.ts";
import { cargoForWasm, WASM_TARGET, wasmBindgen } from "./toolchain.ts";

interface Module {
  /** The name of its JavaScript bindings in www/generated/. */
  bindings: string;
  /** The name of its binary in dist/. */
  binary: string;
  features: string[];
  /** The sources that can change it. */
  sources: string[];
}

const RECIPE = ["Cargo.toml", "Cargo.lock", ".cargo", "scripts/build/wasm.ts"];

const ENGINE: Module = {
  bindings: "bcm_lab",
  binary: "bcm-lab.wasm",
  features: [],
  sources: ["src", "data/fit.json", "data/trials.csv"],
};

const DECODER: Module = {
  bindings: "bcm_decoder",
  binary: "bcm-lab-decoder.wasm",
  features: ["--features", "decoders"],
  sources: ["src/photograph", "src/wasm/decoder.rs"],
};

function compile({ bindings, binary, features }: Module, directory: string): void {
  announce(`Compiling ${binary}.`);
  cargoForWasm("build", ["--release", "--lib", ...features]);
  execute(wasmBindgen(), [
    join("target/wasm", WASM_TARGET, "release/bcm_lab.wasm"),
    ...["--target", "web", "--out-dir", directory, "--out-name", bindings],
    ...["--omit-default-module-path", "--remove-name-section", "--remove-producers-section"],
  ]);
}

function install(module: Module): void {
  const built = cached(module.bindings, [...RECIPE, ...module.sources], (directory) => {
    compile(module, directory);
  });
  for (const file of [`${module.bindings}.js`, `${module.bindings}.d.ts`]) {
    copyFileSync(join(built, file), join("www/generated", file));
  }
  copyFileSync(join(built, `${module.bindings}_bg.wasm`), join("dist", module.binary));
}

/** The engine includes one of these files, and the TypeScript types are made from the other. */
function writeSchemas(): void {
  const built = cached("schemas", [...RECIPE, "src", "examples"], (directory) => {
    announce("Deriving the schemas.");
    execute("cargo", ["run", "--profile", "unoptimised", "--example", "schemas", "--", directory]);
  });
  cpSync(built, "target/schemas", { recursive: true, preserveTimestamps: true });
}

export function buildWasm(): void {
  writeSchemas();
  mkdirSync("www/generated", { recursive: true });
  mkdirSync("dist", { recursive: true });
  install(ENGINE);
  install(DECODER);
}
