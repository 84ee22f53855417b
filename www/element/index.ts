import "../plots";

export { BcmLab } from "./host";
