import { networkKind } from "./network/index.ts";
import { twoInputsKind } from "./two-inputs/index.ts";

export const teachingKinds = { "two-inputs": twoInputsKind, network: networkKind };
