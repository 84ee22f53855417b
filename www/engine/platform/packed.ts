/** The files that the offline edition carries inside itself, as base64. */

export const packedId = (name: string) => `packed:${name}`;

const find = (name: string) =>
  typeof document === "undefined" ? null : document.getElementById(packedId(name));

export const isOffline = () => find("bcm-lab.wasm") !== null;

export const packedBase64 = (name: string) => find(name)?.textContent;

export function packedBytes(name: string): Uint8Array | undefined {
  const base64 = packedBase64(name);
  if (base64 === undefined) return undefined;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
