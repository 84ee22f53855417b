import { html, nothing } from "lit";
import { button, notice } from "../../ui/controls/index.ts";
import type { SharedFigure } from "./figure.ts";
import { messageOf, readPhotographs } from "../../engine/index.ts";
import { PICTURE_TYPES } from "../../engine/file-names.ts";
import { chooseFiles } from "./choosing.ts";

const NAMES_LISTED = 6;

function listed(names: string[]): string {
  const rest = names.length - NAMES_LISTED;
  return names.slice(0, NAMES_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

const counted = (count: number) => `${count} ${count === 1 ? "photograph" : "photographs"}`;

/** A visitor's own photographs in a figure, and those that a link or a result asks for. */
export class OwnPhotographs {
  /** The names that the open link or result was made with. */
  wanted: string[] = [];
  private problems: string[] = [];
  private reading = 0;
  /** Whether the visitor chose the figure's photographs, and not the page's author. */
  private chosen = false;

  constructor(private readonly host: SharedFigure) {}

  /** Whether the figure should wait, since it would not give the sender's numbers. */
  get awaited(): boolean {
    return this.wanted.length > 0 && !this.host.images;
  }

  /** The photographs that a link to the figure needs. */
  get names(): string[] {
    const nameOf = (image: object) => ("name" in image ? String(image.name) : "unnamed");
    return this.host.images?.map(nameOf) ?? this.wanted;
  }

  readonly choose = async () =>
    this.read(await chooseFiles(this.host.renderRoot, PICTURE_TYPES, true));

  /** `leftOut` tells of pictures that are not among the files. */
  async read(files: File[], leftOut: string[] = []): Promise<void> {
    if (files.length === 0) return;
    this.reading++;
    this.host.requestUpdate();
    try {
      const { photographs, problems } = await readPhotographs(files);
      this.problems = [...leftOut, ...problems];
      if (photographs.length > 0) {
        this.chosen = true;
        this.host.images = photographs;
        this.host.remember();
      } else if (problems.length === 0) {
        this.problems = [
          "Choose pictures, such as JPEG, PNG or TIFF, or an experiment's .json file.",
        ];
      }
    } catch (error) {
      this.problems = [messageOf(error)];
    }
    this.reading--;
    this.host.requestUpdate();
  }

  private readonly useBundled = () => {
    Object.assign(this, { wanted: [], problems: [], chosen: false });
    this.host.images = undefined;
    this.host.remember();
    this.host.requestUpdate();
  };

  render() {
    if (this.reading > 0) return notice("Reading your photographs, on this device…");
    const problems = html`<ul>
      ${this.problems.map((problem) => html`<li>${problem}</li>`)}
    </ul>`;
    return [this.renderStatus(), notice(this.problems.length > 0 && problems, "warning")];
  }

  private renderStatus() {
    const { wanted, names } = this;
    const choices = (label: string) => [
      button({ label, onClick: this.choose }),
      button({ label: "Use the bundled ones", onClick: this.useBundled }),
    ];
    if (this.awaited || (wanted.length > 0 && wanted.join() !== names.join())) {
      const text = `This experiment was run on its author’s own photographs (${listed(wanted)}). The same numbers need the same files.`;
      return notice(html`${text} ${choices("Choose them…")}`, "warning");
    }
    if (!this.chosen) return nothing;
    const text = `Learning from your ${counted(names.length)} (${listed(names)}). Nothing leaves this device.`;
    return notice(html`${text} ${choices("Choose others…")}`);
  }
}
