import "../ui/plots/index.ts";

export { BcmLab } from "./host.ts";
