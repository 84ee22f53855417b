import type { ImageResult } from "../../engine/index.ts";
import type { Context, Control, Panel } from "../panel.ts";

export type ImagesContext = Context<ImageResult>;
export type ImagesPanel = Panel<ImageResult>;
export type ImagesControl = Control<ImageResult>;
