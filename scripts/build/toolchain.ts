/** Finds, or installs, what turns the crate into WebAssembly. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  announce,
  BuildError,
  cacheDirectory,
  type Environment,
  execute,
  findProgram,
  installPackages,
  outputOf,
} from "../shell.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";

function hasWasmTarget(): boolean {
  const libraries = outputOf("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/** Either variable replaces the flags of .cargo/config.toml. Without SIMD the crate does not compile. */
export function withSimd({ RUSTFLAGS, CARGO_ENCODED_RUSTFLAGS }: NodeJS.ProcessEnv): Environment {
  const flag = "-Ctarget-feature=+simd128";
  // First, so that a user who turns SIMD off on purpose is told, not overruled.
  const before = (flags: string, separator: string) =>
    [flag, flags].filter(Boolean).join(separator);
  if (CARGO_ENCODED_RUSTFLAGS !== undefined) {
    return { CARGO_ENCODED_RUSTFLAGS: before(CARGO_ENCODED_RUSTFLAGS, "\x1f") };
  }
  return RUSTFLAGS === undefined ? {} : { RUSTFLAGS: before(RUSTFLAGS, " ") };
}

let targetIsReady: boolean | undefined;

function addWasmTarget(): boolean {
  if (hasWasmTarget()) return true;
  if (!findProgram("rustup")) return false;
  announce(`Adding Rust's ${WASM_TARGET} target with rustup.`);
  return outputOf("rustup", ["target", "add", WASM_TARGET]) !== undefined;
}

/** Debian's Rust comes with the standard library's source, which it can compile for wasm. */
function debianCargo(subcommand: string, args: string[]): void {
  if (!findProgram("apt-get")) {
    throw new BuildError(
      `Install Rust from https://rustup.rs, then run: rustup target add ${WASM_TARGET}`,
    );
  }
  const purpose = "to compile WebAssembly, as rustup could not add that target";
  const linter = subcommand === "clippy" ? ["rust-web-clippy"] : [];
  installPackages(["rustc-web", "cargo-web", "rust-web-src", ...linter], purpose);
  const llvm = /LLVM version: (\d+)/.exec(outputOf("/usr/bin/rustc", ["-vV"]) ?? "")?.[1];
  if (!llvm) throw new BuildError("/usr/bin/rustc does not report its LLVM version.");
  installPackages([`lld-${llvm}`], purpose);
  // Called by its own name, because `cargo clippy` would prefer the copy in ~/.cargo/bin.
  const program = subcommand === "clippy" ? "/usr/bin/cargo-clippy" : "/usr/bin/cargo";
  execute(program, [subcommand, "-Zbuild-std=std,panic_abort", ...args], {
    ...withSimd(process.env),
    CARGO: "/usr/bin/cargo",
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: `wasm-ld-${llvm}`,
  });
}

/** Runs a cargo subcommand for the wasm target, with its output in target/wasm/. */
export function cargoForWasm(subcommand: "rustc" | "clippy", args: string[]): void {
  const all = ["--target", WASM_TARGET, "--target-dir", "target/wasm", ...args];
  targetIsReady ??= addWasmTarget();
  if (targetIsReady) execute("cargo", [subcommand, ...all], withSimd(process.env));
  else debianCargo(subcommand, all);
}

/** The path of a wasm-bindgen whose version is the library's, as it has to be. */
export function wasmBindgen(): string {
  const lock = readFileSync("Cargo.lock", "utf8");
  const version = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  if (!version) throw new BuildError("Cargo.lock does not list wasm-bindgen.");
  if (outputOf("wasm-bindgen", ["--version"]) === `wasm-bindgen ${version}`) return "wasm-bindgen";

  const root = join(cacheDirectory, `wasm-bindgen-${version}`);
  const program = join(root, "bin", "wasm-bindgen");
  if (!existsSync(program)) {
    announce(`Installing wasm-bindgen ${version} into ${root}.`);
    // Quickest to compile unoptimised, and without the TLS library that only its test runner uses.
    const what = ["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"];
    execute("cargo", ["install", ...what, "--debug", "--no-default-features", "--root", root], {
      CARGO_PROFILE_DEV_DEBUG: "false",
    });
  }
  return program;
}
