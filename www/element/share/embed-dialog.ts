import { html, LitElement, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import {
  button,
  controlStyles,
  notice,
  segmented,
  textField,
  toggle,
} from "../../ui/controls/index.ts";
import { define } from "../../ui/define.ts";
import type { SharedFigure } from "./figure.ts";
import { siteAddress } from "../../views/links.ts";
import { baseStyles } from "../../ui/styles/base.ts";
import type { Offer } from "../../views/view.ts";
import { copyText } from "./clipboard.ts";
import { attributesOf, offersOf } from "./embeddable.ts";
import { elementSnippet, type EmbedAttributes, frameSnippet } from "./snippets.ts";
import { dialogStyles } from "./styles.ts";

type Group = "plots" | "controls";

const FORMS = [
  { value: "element", label: "Element" },
  { value: "iframe", label: "Iframe" },
];
const THEMES = [
  { value: "", label: "Reader’s choice" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
];
const PRIVATE_ADDRESS = /^(file:|https?:\/\/(localhost|127\.|\[::1]))/;

/** Lets a lecturer choose what a figure shows, try it, and copy the HTML. */
@define("bcm-embed-dialog")
export class EmbedDialog extends LitElement {
  static override styles = [baseStyles, controlStyles, dialogStyles];

  /** Set while the dialog is open. */
  @state() private figure?: SharedFigure;
  @state() private offers: Record<Group, Offer[]> = { plots: [], controls: [] };
  @state() private form = "element";
  @state() private theme = "";
  @state() private editor = false;
  @state() private autorun = true;
  @state() private site = siteAddress();
  @state() private height = 600;
  @state() private copied = false;
  @query("dialog") private dialog!: HTMLDialogElement;
  @query("textarea") private code!: HTMLTextAreaElement;
  @query("bcm-lab") private preview!: HTMLElement;
  private described: EmbedAttributes = {};
  private readonly sizes = new ResizeObserver(([entry]) => {
    this.height = entry?.contentRect.height ?? this.height;
  });

  async open(figure: SharedFigure): Promise<void> {
    this.figure = figure;
    this.described = attributesOf(figure);
    this.offers = offersOf(figure);
    this.copied = false;
    await this.updateComplete;
    this.dialog.showModal();
    this.sizes.observe(this.preview);
  }

  private readonly closed = () => {
    this.sizes.disconnect();
    this.figure = undefined;
  };

  private get chosen(): EmbedAttributes {
    const shown = (group: Group) => {
      const names = this.offers[group].filter((offer) => offer.shown).map((offer) => offer.name);
      // Those that the figure already shows keep their order.
      const kept = this.figure?.content?.[group]?.filter((name) => names.includes(name)) ?? [];
      return this.offers[group].length > 0
        ? [...new Set([...kept, ...names])].join(" ")
        : undefined;
    };
    return {
      ...this.described,
      ...(this.editor && { view: "lab" }),
      plots: shown("plots"),
      controls: shown("controls"),
      autorun: this.autorun ? "visible" : undefined,
      theme: this.theme || undefined,
    };
  }

  private show(group: Group, name: string, shown: boolean): void {
    const offers = this.offers[group].map((one) => (one.name === name ? { ...one, shown } : one));
    this.offers = { ...this.offers, [group]: offers };
  }

  private readonly copy = async () => {
    this.code.select();
    this.copied = await copyText(this.code.value);
    setTimeout(() => (this.copied = false), 2000);
  };

  protected override render() {
    if (!this.figure) return nothing;
    const { chosen } = this;
    const close = () => this.dialog.close();
    // The preview's events are not news of the figure that is being embedded.
    const keepInside = (event: Event) => event.stopPropagation();
    return html`<dialog aria-labelledby="title" @close=${this.closed}>
      <div class="heading">
        <h2 id="title">Embed this figure</h2>
        ${button({ label: "Close", icon: "remove", iconOnly: true, look: "quiet", onClick: close })}
      </div>
      <div class="columns">
        <div class="choices">${this.renderChoices()}${this.renderCode(chosen)}</div>
        <div class="preview">
          <p class="eyebrow">Preview</p>
          <bcm-lab
            actions=""
            .preset=${chosen.preset}
            .view=${chosen.view}
            .experiment=${chosen.experiment}
            .plots=${chosen.plots}
            .controls=${chosen.controls}
            .pace=${chosen.pace}
            .autorun=${Boolean(chosen.autorun)}
            .theme=${chosen.theme ?? this.figure.theme}
            @bcm-done=${keepInside}
            @bcm-error=${keepInside}
            @bcm-change=${keepInside}
          ></bcm-lab>
        </div>
      </div>
    </dialog>`;
  }

  private renderChoices() {
    return [
      this.renderOffers("plots", "Plots"),
      this.renderOffers("controls", "Controls"),
      toggle({
        label: "Run when scrolled into view",
        value: this.autorun,
        onChange: (value) => (this.autorun = value),
      }),
      this.figure?.inLab
        ? toggle({
            label: "Include the Lab’s editor",
            value: this.editor,
            onChange: (value) => (this.editor = value),
          })
        : nothing,
      segmented({
        label: "Colours",
        value: this.theme,
        choices: THEMES,
        onChange: (value) => (this.theme = value),
      }),
    ];
  }

  private renderOffers(group: Group, legend: string) {
    if (this.offers[group].length === 0) return nothing;
    return html`<fieldset>
      <legend class="eyebrow">${legend}</legend>
      ${this.offers[group].map(({ name, title, shown }) =>
        toggle({ label: title, value: shown, onChange: (value) => this.show(group, name, value) }),
      )}
    </fieldset>`;
  }

  private renderCode(chosen: EmbedAttributes) {
    const { site, form } = this;
    const snippet =
      form === "iframe" ? frameSnippet(site, chosen, this.height) : elementSnippet(site, chosen);
    return [
      segmented({
        label: "Form",
        value: form,
        choices: FORMS,
        onChange: (value) => (this.form = value),
        hint: "Canvas, Moodle and others that strip scripts need the iframe.",
      }),
      textField({ label: "Address of BCM Lab", value: site, onChange: (to) => (this.site = to) }),
      notice(
        PRIVATE_ADDRESS.test(site) &&
          "Only this computer can reach that address. Copy BCM Lab’s dist folder to a web host, and give its address here.",
        "warning",
      ),
      notice(
        this.figure?.images && "An embedded figure learns from the bundled photographs, not yours.",
        "warning",
      ),
      html`<textarea readonly aria-label="HTML to paste" .value=${snippet}></textarea>`,
      button({ label: this.copied ? "Copied" : "Copy HTML", look: "primary", onClick: this.copy }),
    ];
  }
}
