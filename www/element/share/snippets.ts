/** The HTML that puts a figure in somebody else's page, and how each tool takes it. */
import { writeFields } from "../../data/address-fields.ts";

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

const inSite = (site: string, file: string) => site.trim().replace(/([^/])$/, "$1/") + file;

export interface Embedding {
  /** The address of the folder that holds BCM Lab. */
  site: string;
  attributes: EmbedAttributes;
  /** The figure's own height, in pixels. */
  height: number;
}

/** Keeps pandoc's `--embed-resources` from copying in a file that needs its neighbours. */
const EXTERNAL = ' data-external="1"';
const PERMISSIONS = 'allow="clipboard-write; fullscreen"';

function element({ site, attributes }: Embedding): string {
  const written = attributeList(attributes).map(([name, value]) => ` ${name}=${quoted(value)}`);
  return [
    `<script type="module" src=${quoted(inSite(site, "bcm-lab.js"))}${EXTERNAL}></script>`,
    `<bcm-lab${written.join("")}></bcm-lab>`,
  ].join("\n");
}

const frameAddress = ({ site, attributes }: Embedding) =>
  inSite(site, `embed.html#${writeFields(attributeList(attributes))}`);

function frame(embedding: Embedding): string {
  const source = quoted(frameAddress(embedding)).replaceAll("&#38;", "&amp;");
  const size = `width="100%" height="${Math.ceil(embedding.height)}"`;
  return `<iframe src=${source} title="A live figure from BCM Lab" ${size} style="border: 0" ${PERMISSIONS}${EXTERNAL}></iframe>`;
}

const fenced = (opening: string, ...lines: string[]) =>
  ["```" + opening, ...lines, "```"].join("\n");

interface Tool {
  label: string;
  /** Where the snippet goes. */
  hint: string;
  snippet: (embedding: Embedding) => string;
}

export const TOOLS = {
  element: {
    label: "Element",
    hint: "For any page that allows scripts. It takes the height it needs, and the page’s colours.",
    snippet: element,
  },
  iframe: {
    label: "Iframe",
    hint: "For Canvas, Moodle and others that strip scripts. Paste it in the editor’s HTML view.",
    snippet: frame,
  },
  reveal: {
    label: "reveal.js",
    hint: "A whole slide. Paste it among the others.",
    snippet: (embedding) => `<section>\n${element(embedding)}\n</section>`,
  },
  quarto: {
    label: "Quarto",
    hint: "Paste it in a .qmd file. It works in pandoc too, and with embed-resources.",
    snippet: (embedding) => fenced("{=html}", element(embedding)),
  },
  sphinx: {
    label: "Sphinx",
    hint: "For a Markdown page of Sphinx or Jupyter Book 1.",
    snippet: (embedding) => fenced("{raw} html", element(embedding)),
  },
  myst: {
    label: "MyST",
    hint: "For MyST Markdown and Jupyter Book 2, which strip scripts.",
    snippet: (embedding) => fenced(`{iframe} ${frameAddress(embedding)}`, ":width: 100%"),
  },
  mkdocs: {
    label: "MkDocs",
    hint: "Paste it in a Markdown page, with a blank line before and after.",
    // Markdown leaves alone what is inside an element that it knows as a block.
    snippet: (embedding) => `<div>\n${element(embedding)}\n</div>`,
  },
  jupyter: {
    label: "Jupyter",
    hint: "Paste it in a code cell of a notebook, and run the cell.",
    snippet: (embedding) =>
      [
        "from IPython.display import IFrame",
        `IFrame(${JSON.stringify(frameAddress(embedding))}, "100%", ${Math.ceil(embedding.height)}, extras=['${PERMISSIONS}'])`,
      ].join("\n"),
  },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;
