/** A wasm module that does nothing but multiply and add in registers, to find the machine's peak. */
import binaryen from "binaryen";

const SUMS = 10;

function loop(name: string, multiply: string, add: string): string {
  const sums = Array.from({ length: SUMS }, (_, index) => `$sum${index}`);
  // Each product takes in another sum, so that no compiler can lift it out of the loop.
  const line = (sum: string, index: number) => {
    const other = sums[(index + 1) % SUMS] ?? sum;
    const product = `(${multiply} (local.get ${other}) (local.get $factor))`;
    return `(local.set ${sum} (${add} (local.get ${sum}) ${product}))`;
  };
  const load = (local: string, index: number) =>
    `(local.set ${local} (v128.load (i32.const ${16 * index})))`;
  const store = (sum: string, index: number) =>
    `(v128.store (i32.const ${16 * index}) (local.get ${sum}))`;
  return `(func (export "${name}") (param $turns i32)
    ${["$factor", ...sums].map((local) => `(local ${local} v128)`).join(" ")}
    ${[...sums, "$factor"].map(load).join(" ")}
    (loop $again
      ${[...sums.map(line), ...sums.map(line)].join("\n")}
      (br_if $again (local.tee $turns (i32.sub (local.get $turns) (i32.const 1)))))
    ${sums.map(store).join(" ")})`;
}

/** The multiply-adds in one turn of each exported loop. */
export const WORK_PER_TURN = { float: 2 * SUMS * 4, integer: 2 * SUMS * 8 };

export function peakModule(): number[] {
  const module = binaryen.parseText(`(module (memory 1)
    ${loop("float", "f32x4.mul", "f32x4.add")}
    ${loop("integer", "i32x4.dot_i16x8_s", "i32x4.add")})`);
  module.setFeatures(binaryen.Features.SIMD128);
  return [...module.emitBinary()];
}
