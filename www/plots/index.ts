// Importing this file defines every plot element.
export { type Area, type Axis, clipped, drawAxes, extent, horizontal, vertical } from "./axes";
export { FieldGrid, type FieldPair } from "./field-grid";
export { GreyImage } from "./grey-image";
export { type GridAxis, type GridCell, HeatMap, type Region } from "./heat-map";
export { bin, type Bins, Histogram } from "./histogram";
export type { LegendItem } from "./legend";
export { LinePlot, type Reference, type Span } from "./line-plot";
export { Plot, type Readout } from "./plot";
export { drawPicture, type Levels, type Raster, toCanvas } from "./raster";
export type { Series, Values } from "./series";
export type { Pen, Point, Surface } from "./surface";
