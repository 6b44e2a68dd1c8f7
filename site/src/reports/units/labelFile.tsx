import { onPaper, paperLanguage } from "../../i18n";
import { type DriverSource, figuresFrom } from "../driverFile";
import { drawnOnce } from "../slices";
import { unitText } from "../strings";
import { codesOf, labelParts } from "./Label";
import { labelStyle } from "./labelStyle";

/** The labels of a run's units as one HTML file to print, or nothing if it has no units. */
export async function labelFile(source: DriverSource): Promise<Blob | undefined> {
  // A run may have been handed units since it began.
  if ("plan" in source && !source.job.units?.length) return undefined;
  const figures = await figuresFrom(source);
  const units = [...figures.units.values()];
  if (units.length === 0) return undefined;
  const codes = await codesOf(units.map(({ code }) => code));
  const pages = onPaper(() => labelParts(figures, units, codes, "sheet"));
  const parts = [
    `<!doctype html><html lang="${paperLanguage()}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    drawnOnce(<title>{`${figures.name} · ${onPaper(() => unitText.labels)}`}</title>).innerHTML,
    `<style>body { margin: 0; }${labelStyle}</style></head><body>`,
    ...pages.map((page) => drawnOnce(page).innerHTML),
    "</body></html>\n",
  ];
  return new Blob(parts, { type: "text/html" });
}
