import { css, html, LitElement } from "lit";
import { property, query, state } from "lit/decorators.js";
import { button, controlStyles, notice } from "../../ui/controls/index.ts";
import { define } from "../../ui/define.ts";
import { baseStyles } from "../../ui/styles/base.ts";

export const COPIED_MILLISECONDS = 2000;

/** The older way needs no permission from a frame's parent, and no HTTPS. */
function copyByCommand(text: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    copied = event.clipboardData !== null;
  };
  document.addEventListener("copy", fill, { capture: true });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else works in such a frame.
  const ran = document.execCommand("copy");
  document.removeEventListener("copy", fill, { capture: true });
  return ran && copied;
}

/** Whether the text was copied. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** A text on show, with a button that copies it. `label` names the text, and `action` the button. */
export const copyBox = (text: string, label: string, action: string) =>
  html`<bcm-copy-box .text=${text} .label=${label} .action=${action}></bcm-copy-box>`;

/** @element */
@define("bcm-copy-box")
export class CopyBox extends LitElement {
  static override styles = [
    baseStyles,
    controlStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        gap: 8px;
      }
      textarea {
        flex: 1 1 220px;
        height: 84px;
        padding: 8px;
        border: 1px solid var(--edge);
        border-radius: 6px;
        background: var(--card);
        color: inherit;
        font: calc(12px * var(--type))/1.4 var(--mono);
        overflow-wrap: anywhere;
        resize: vertical;
      }
      .notice {
        flex-basis: 100%;
      }
    `,
  ];

  @property() text = "";
  @property() label = "";
  @property() action = "";
  @state() private copied?: boolean;
  @query("textarea") private box!: HTMLTextAreaElement;

  private readonly copy = async () => {
    this.box.select();
    this.copied = await copyText(this.text);
    if (this.copied) setTimeout(() => (this.copied = undefined), COPIED_MILLISECONDS);
  };

  protected override render() {
    const refused = "This page may not use the clipboard. The text is selected: copy it by hand.";
    return [
      html`<textarea readonly aria-label=${this.label} .value=${this.text}></textarea>`,
      button({ label: this.copied ? "Copied" : this.action, look: "primary", onClick: this.copy }),
      notice(this.copied === false && refused, "warning"),
    ];
  }
}
