import { html } from "lit";

/** Words, and where their published figures come from. */
export interface Sourced {
  text: string;
  sources?: string[] | undefined;
}

const LIBRARIES: [prefix: string, address: string][] = [
  ["doi:", "https://doi.org/"],
  ["PMID ", "https://pubmed.ncbi.nlm.nih.gov/"],
  ["PMC", "https://pmc.ncbi.nlm.nih.gov/articles/PMC"],
  ["NCT", "https://clinicaltrials.gov/study/NCT"],
];

/** The text as a link to its source, if that has an address. */
export function sourceLink(source: string, text = source) {
  const [prefix, address] = LIBRARIES.find(([prefix]) => source.startsWith(prefix)) ?? [];
  if (!prefix) return text;
  const href = `${address}${source.slice(prefix.length)}`;
  return html`<a href=${href} target="_blank" rel="noopener">${text}</a>`;
}

export const sourced = ({ text, sources = [] }: Sourced) =>
  html`${text}
    <span class="sources">${sources.map((source) => html`${sourceLink(source)} `)}</span>`;
