import { html, nothing } from "lit";
import { button, notice } from "../../ui/controls/index.ts";
import type { SharedFigure } from "./figure.ts";
import { messageOf, readPhotographs } from "../../engine/index.ts";
import { PICTURE_TYPES } from "../../engine/file-names.ts";
import { namesOf } from "../../views/links.ts";
import { sameNames } from "../state.ts";
import { chooseFiles } from "./choosing.ts";

const NAMES_LISTED = 6;

function listed(names: string[]): string {
  const rest = names.length - NAMES_LISTED;
  return names.slice(0, NAMES_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

const counted = (count: number) => `${count} ${count === 1 ? "photograph" : "photographs"}`;

/** A visitor's own photographs in a figure, and those that a link or a result asks for. */
export class OwnPhotographs {
  /** What was left out of the files last given, and how any doubtful one was read. */
  private remarks: string[] = [];
  private reading = 0;

  constructor(private readonly host: SharedFigure) {}

  readonly choose = async () =>
    this.read(await chooseFiles(this.host.renderRoot, PICTURE_TYPES, true));

  /** `leftOut` tells of pictures that are not among the files. */
  async read(files: File[], leftOut: string[] = []): Promise<void> {
    if (files.length === 0) return;
    this.reading++;
    this.host.requestUpdate();
    try {
      const { photographs, problems, notes } = await readPhotographs(files);
      this.remarks = [...leftOut, ...problems, ...notes];
      if (photographs.length > 0) {
        this.host.state.usePhotographs(photographs, "visitor");
        this.host.history.changed();
      } else if (problems.length === 0) {
        this.remarks = [
          "Choose pictures, such as JPEG, PNG or TIFF, or an experiment's .json file.",
        ];
      }
    } catch (error) {
      this.remarks = [messageOf(error)];
    }
    this.reading--;
    this.host.requestUpdate();
  }

  private readonly useBundled = () => {
    this.remarks = [];
    this.host.state.usePhotographs(undefined, "visitor");
    this.host.history.changed();
  };

  render() {
    if (this.reading > 0) return notice("Reading your photographs, on this device…");
    const problems = html`<ul>
      ${this.remarks.map((problem) => html`<li>${problem}</li>`)}
    </ul>`;
    return [this.renderStatus(), notice(this.remarks.length > 0 && problems, "warning")];
  }

  private renderStatus() {
    const { subject, hasVisitorsPhotographs } = this.host.state;
    const [wanted, names] = [subject.wanted, namesOf(subject.images)];
    const choices = (label: string) => [
      button({ label, onClick: this.choose }),
      button({ label: "Use the bundled ones", onClick: this.useBundled }),
    ];
    if (wanted.length > 0 && !sameNames(wanted, names)) {
      const text = `This experiment was run on its author’s own photographs (${listed(wanted)}). The same numbers need the same files.`;
      return notice(html`${text} ${choices("Choose them…")}`, "warning");
    }
    if (!hasVisitorsPhotographs) return nothing;
    const text = `Learning from your ${counted(names.length)} (${listed(names)}). Nothing leaves this device.`;
    return notice(html`${text} ${choices("Choose others…")}`);
  }
}
