/** The worker's bundle, as the text of a classic script. */
declare module "bcm-lab:worker" {
  const source: string;
  export default source;
}
