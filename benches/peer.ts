/** Times ANNarchy on the default deficit, installing it in a Python environment of its own. It needs g++. */
import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { pythonWith } from "../scripts/python.ts";

export interface PeerTiming {
  version: string;
  steps: number;
  /** The whole model: drawing patches, simulating and orthogonalising. */
  steps_per_second: number;
  /** Only the time inside ANNarchy's compiled loop. */
  kernel_steps_per_second: number;
}

export function timePeer(steps = 150_000): PeerTiming {
  const environment = pythonWith("annarchy", ["ANNarchy==5.0.4.1", "cmake", "pillow"]);
  const python = join(environment, "bin", "python");
  const script = fileURLToPath(new URL("annarchy.py", import.meta.url));
  const report = execFileSync(python, [script, join(environment, "network"), `--steps=${steps}`], {
    encoding: "utf8",
    stdio: "pipe",
    env: {
      ...process.env,
      // ANNarchy compiles with the cmake and python that it finds on the PATH.
      PATH: [join(environment, "bin"), process.env.PATH].join(delimiter),
      OMP_NUM_THREADS: "1",
      OPENBLAS_NUM_THREADS: "1",
    },
  });
  return JSON.parse(report) as PeerTiming;
}
