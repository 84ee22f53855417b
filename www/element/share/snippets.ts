/** The HTML that puts a figure in somebody else's page. */

/** The attributes of `<bcm-lab>` that embed.html takes from its address. */
export const EMBED_ATTRIBUTES = [
  "preset",
  "view",
  "plots",
  "controls",
  "actions",
  "seed",
  "pace",
  "autorun",
  "theme",
  "experiment",
] as const;

export type EmbedAttributes = Partial<Record<(typeof EMBED_ATTRIBUTES)[number], string>>;

const attributeList = (attributes: EmbedAttributes) =>
  EMBED_ATTRIBUTES.flatMap((name): [string, string][] => {
    const value = attributes[name];
    return value === undefined ? [] : [[name, value]];
  });

/** JSON goes in single quotes, where it stays readable. */
function quoted(value: string): string {
  const quote = value.includes('"') ? "'" : '"';
  const unsafe = new RegExp(`[&<>${quote}]`, "g");
  return quote + value.replace(unsafe, (mark) => `&#${mark.charCodeAt(0)};`) + quote;
}

const inSite = (site: string, file: string) => site.trim().replace(/(?<=[^/])$/, "/") + file;

export function elementSnippet(site: string, attributes: EmbedAttributes): string {
  const written = attributeList(attributes).map(([name, value]) => ` ${name}=${quoted(value)}`);
  return [
    `<script type="module" src=${quoted(inSite(site, "bcm-lab.js"))}></script>`,
    `<bcm-lab${written.join("")}></bcm-lab>`,
  ].join("\n");
}

export function frameSnippet(site: string, attributes: EmbedAttributes, height: number): string {
  const fields = new URLSearchParams(attributeList(attributes)).toString();
  const source = quoted(inSite(site, `embed.html#${fields}`)).replaceAll("&#38;", "&amp;");
  const size = `width="100%" height="${Math.ceil(height)}"`;
  return `<iframe src=${source} title="A live figure from BCM Lab" ${size} style="border: 0"></iframe>`;
}
