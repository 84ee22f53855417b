/** A safe file name made from a title. */
export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\d]+/gu) ?? ["bcm-lab"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}

/** Offers a file to the visitor. */
export function download(name: string, contents: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(contents);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
