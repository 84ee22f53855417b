import type { Settings } from "../data/settings";

/** The address of the Lab with a document open. The Lab lies beside this script. */
export function labLink(document: Settings): string {
  const page = URL.canParse("lab.html", import.meta.url) && new URL("lab.html", import.meta.url);
  return `${page ? page.href : "lab.html"}#experiment=${encodeURIComponent(JSON.stringify(document))}`;
}

/** The text of the document in this page's address, if it holds one. */
export function linkedExperiment(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get("experiment") ?? undefined;
}
