import type { ReactiveElement } from "lit";
import type { Link } from "../../views/links.ts";
import type { SavedResult, View } from "../../views/view.ts";
import type { FullScreen } from "../full-screen.ts";
import type { BcmLabElement } from "../types.ts";

/** A figure, as the things that share it see it. `<bcm-lab>` is one. */
export interface SharedFigure
  extends BcmLabElement, Pick<ReactiveElement, "addController" | "requestUpdate" | "renderRoot"> {
  /** The view on show. */
  readonly content?: View;
  readonly viewName?: string;
  /** The figure's state, as a link holds it. */
  readonly link: Link | undefined;
  readonly inLab: boolean;
  readonly fullScreen: FullScreen;
  /** Shows a link's or a file's document; with none, goes back to what the attributes say. */
  open(link: Link | undefined, saved?: SavedResult): void;
  /** Puts the figure's state in the page's address, if it has the `address` attribute. */
  remember(): void;
}
