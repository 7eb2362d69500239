// As much of plotly.js as the page uses.

interface PlotlyEvent {
  points?: Array<{ curveNumber: number; pointIndex: number }>;
  range?: { x: number[] };
}

interface PlotlyElement extends HTMLElement {
  on(name: string, handler: (event?: PlotlyEvent) => void): void;
  removeAllListeners(name: string): void;
}

declare const Plotly: {
  react(element: Element, traces: unknown, layout: unknown, settings: object): Promise<PlotlyElement>;
  purge(element: Element): void;
  downloadImage(element: Element, settings: { format: string; filename: string }): Promise<string>;
};
