import { html, nothing, type ReactiveController } from "lit";
import { button, footMenu, icon, type MenuItem, notice } from "../../ui/controls/index.ts";
import { asDocument, kindOf, phasesOf, type Settings } from "../../data/settings.ts";
import type { SharedFigure } from "./figure.ts";
import { pageAddress, writeLink } from "../../views/links.ts";
import { check, messageOf } from "../../engine/index.ts";
import type { SavedResult } from "../../views/view.ts";
import { copyText } from "./clipboard.ts";
import "./embed-dialog.ts";
import type { EmbedDialog } from "./embed-dialog.ts";
import { chooseFiles, continuation, droppedFiles, readSaved, saveJson } from "./files.ts";
import { wholeResult } from "./whole-result.ts";
import { OwnPhotographs } from "./own-photographs.ts";

const ACTIONS = ["lab", "link", "embed", "files"];
const DOCUMENT_NAME = /\.(json|txt)$/i;

interface Message {
  text: unknown;
  tone?: "warning" | "error";
}

const isExperiment = (document?: Settings) => Array.isArray(document?.phases);

const isComparison = (document: Settings) => kindOf(document) === "comparison";

/** Whether the controls made for one experiment make sense for the other. */
const alike = (a: Settings, b: Settings) =>
  kindOf(a) === kindOf(b) && phasesOf(a).length === phasesOf(b).length && !a.sweep === !b.sweep;

/** The row of actions under a figure: links, embedding, and files going in and out. */
export class Sharing implements ReactiveController {
  readonly photographs: OwnPhotographs;
  /** Whether files are being dragged over the figure. */
  dropping = false;
  private message?: Message;
  private copied = false;

  constructor(private readonly host: SharedFigure) {
    host.addController(this);
    this.photographs = new OwnPhotographs(host);
    host.addEventListener("dragover", (event) => this.hover(event, true));
    host.addEventListener("dragleave", (event) => this.hover(event, false));
    host.addEventListener("drop", (event) => {
      const transfer = this.hover(event, false);
      if (transfer) void this.open(droppedFiles(transfer));
    });
    host.addEventListener("bcm-change", () => this.say(undefined));
  }

  hostDisconnected(): void {
    this.dropping = false;
  }

  private offers(action: string): boolean {
    return (this.host.actions?.split(/[\s,]+/) ?? ACTIONS).includes(action);
  }

  private say(message: Message | undefined): void {
    this.message = message;
    this.host.requestUpdate();
  }

  private hover(event: DragEvent, dropping: boolean): DataTransfer | undefined {
    if (!this.offers("files") || !event.dataTransfer?.types.includes("Files")) return undefined;
    event.preventDefault();
    if (dropping !== this.dropping) this.host.requestUpdate();
    this.dropping = dropping;
    return event.dataTransfer;
  }

  /** Takes an experiment or a result, photographs, or both at once. */
  private async open(chosen: Promise<File[]>): Promise<void> {
    let saved: File | undefined;
    try {
      const files = await chosen;
      this.say(undefined);
      saved = files.find(({ name }) => DOCUMENT_NAME.test(name));
      const pictures = files.filter(({ name }) => !DOCUMENT_NAME.test(name));
      if (pictures.length > 0) await this.photographs.read(pictures);
      // Notes that lie among photographs are strays, not experiments.
      if (saved && (pictures.length === 0 || /json$/i.test(saved.name)))
        await this.openSaved(saved);
    } catch (error) {
      const text = `${saved ? `Cannot open ${saved.name}.` : "Cannot open that."} ${messageOf(error)}`;
      this.say({ text, tone: "error" });
    }
  }

  private async openSaved(file: File): Promise<void> {
    const { document, photographs, result } = await readSaved(file);
    // Checked first, so that a bad file costs the visitor nothing.
    await check(asDocument(document));
    const saved = result && wholeResult(document, result);
    this.show(document, photographs, saved);
    const next = continuation(result);
    const onClick = () => next && this.resume(next, photographs);
    const offer = next ? button({ label: "Continue from its weights", onClick }) : nothing;
    const opened = saved
      ? `Opened the result in ${file.name}, as release ${saved.version} computed it.`
      : result
        ? `Opened the experiment in ${file.name}. Its result is not whole, so it must be run again.`
        : `Opened ${file.name}.`;
    this.say({ text: html`${opened} ${offer}` });
  }

  private resume(next: Settings, photographs = this.photographs.names): void {
    this.show(next, photographs);
    this.say({ text: "The neurons now start from the weights and thresholds they had learnt." });
  }

  private show(document: Settings, photographs: string[], saved?: SavedResult): void {
    const { current, link } = this.host;
    const own = isComparison(document) ? "clinic" : "lab";
    const fits = (current && alike(current, document)) || (link?.view ?? this.host.view) === own;
    // A card of the Figures page chooses its own grid, so a saved sweep always goes to the Lab.
    const stays = saved && document.sweep ? this.host.inLab : fits;
    const view = stays ? link?.view : own;
    this.host.open({ experiment: JSON.stringify(document), view, photographs }, saved);
    this.host.remember();
  }

  /** The Lab with this figure's experiment open. Undefined if there is none, or it is too long. */
  private get labAddress(): string | undefined {
    const { link, current } = this.host;
    const fragment = link && isExperiment(current) && writeLink({ ...link, view: undefined });
    return fragment ? pageAddress("lab") + fragment : undefined;
  }

  private readonly copyLink = async () => {
    const { address, link } = this.host;
    const fragment = link && writeLink(link);
    const here = fragment && location.href.replace(/#.*/, "") + fragment;
    const url = address ? here : this.labAddress;
    if (!url) {
      const text = "These starting weights are too many for a link. Save the experiment instead.";
      this.say({ text, tone: "warning" });
      return;
    }
    this.copied = await copyText(url);
    const byHand = html`<label>Copy this link: <input readonly .value=${url} /></label>`;
    const reminder = "The link names your photographs but cannot carry them: send them with it.";
    const text = this.copied ? this.host.images && reminder : byHand;
    this.say({ text });
    setTimeout(() => {
      this.copied = false;
      this.host.requestUpdate();
    }, 2000);
  };

  private readonly embed = () =>
    this.host.renderRoot.querySelector<EmbedDialog>("bcm-embed-dialog")?.open(this.host);

  private fileItems(current: Settings): MenuItem[] {
    const { result } = this.host;
    const title = this.host.preset ?? "bcm-lab";
    const next = continuation(result);
    const seesPhotographs = kindOf(current) === "images" || isComparison(current);
    const items = [
      { label: "Save the experiment", action: () => saveJson(`${title} experiment`, current, 2) },
      result && { label: "Save the result", action: () => saveJson(`${title} result`, result) },
      next && { label: "Continue from these weights", action: () => this.resume(next) },
      {
        label: "Open an experiment or result…",
        action: () => this.open(chooseFiles(".json,.txt", false)),
      },
      seesPhotographs && { label: "Use your own photographs…", action: this.photographs.choose },
    ];
    return items.filter(Boolean) as MenuItem[];
  }

  render() {
    const { current, address, inLab } = this.host;
    const lab = this.offers("lab") && !inLab && this.labAddress;
    const quiet = (label: string, onClick: () => unknown) =>
      button({ label, onClick, look: "quiet" });
    const actions = current && [
      lab
        ? html`<a class="button quiet" href=${lab} target=${window === top ? nothing : "_blank"}
            >${icon("open")}Open in Lab</a
          >`
        : nothing,
      this.offers("link") && (address || isExperiment(current))
        ? quiet(this.copied ? "Link copied" : "Copy link", this.copyLink)
        : nothing,
      this.offers("embed") ? quiet("Embed", this.embed) : nothing,
      this.offers("files") ? footMenu("Files", this.fileItems(current)) : nothing,
    ];
    return html`${notice(this.message?.text, this.message?.tone)}
      <div class="actions">${actions}</div>
      ${this.offers("embed") ? html`<bcm-embed-dialog></bcm-embed-dialog>` : nothing}`;
  }
}
