// What the bundler (scripts/build/bundles.ts) lets the TypeScript import as text.

declare module "bcm-lab:worker" {
  const source: string;
  export default source;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.svg" {
  const text: string;
  export default text;
}
