/** A wasm module that does nothing but multiply and add in registers, to find the machine's peak. */
import binaryen from "binaryen";

/** Enough independent chains of each operation to hide its latency, within V8's registers. */
const CHAINS = 7;
const ROUNDS = 4;

function loop(name: string, multiply: string, add: string): string {
  const locals = Array.from({ length: 2 * CHAINS - 1 }, (_, index) => `$value${index}`);
  const step = (operation: string, local: string) =>
    `(local.set ${local} (${operation} (local.get ${local}) (local.get $factor)))`;
  // Additions have the shorter latency, so they can do with one chain fewer.
  const lines = Array.from({ length: ROUNDS * CHAINS }, (_, index) => [
    step(multiply, `$value${index % CHAINS}`),
    step(add, `$value${CHAINS + (index % (CHAINS - 1))}`),
  ]);
  const load = (local: string, index: number) =>
    `(local.set ${local} (v128.load (i32.const ${16 * index})))`;
  const store = (local: string, index: number) =>
    `(v128.store (i32.const ${16 * index}) (local.get ${local}))`;
  return `(func (export "${name}") (param $turns i32)
    ${["$factor", ...locals].map((local) => `(local ${local} v128)`).join(" ")}
    ${[...locals, "$factor"].map(load).join(" ")}
    (loop $again
      ${lines.flat().join("\n")}
      (br_if $again (local.tee $turns (i32.sub (local.get $turns) (i32.const 1)))))
    ${locals.map(store).join(" ")})`;
}

/** The multiply-adds in one turn of each exported loop. */
export const WORK_PER_TURN = { float: ROUNDS * CHAINS * 4, integer: ROUNDS * CHAINS * 8 };

export function peakModule(): number[] {
  const module = binaryen.parseText(`(module (memory 1)
    ${loop("float", "f32x4.mul", "f32x4.add")}
    ${loop("integer", "i32x4.dot_i16x8_s", "i32x4.add")})`);
  module.setFeatures(binaryen.Features.SIMD128);
  return [...module.emitBinary()];
}
