import { onPaper } from "../i18n";
import { type DriverSource, figuresFrom } from "./driverFile";
import { sheetParts } from "./Sheet";
import { drawnOnce, inSlices } from "./slices";

/** Draws a load sheet for printing, such as one of a fleet's. It is hidden on screen. */
export async function sheetPaper(source: DriverSource): Promise<HTMLElement> {
  const figures = await figuresFrom(source);
  const paper = Object.assign(document.createElement("div"), { className: "reports-paper reports-sheet" });
  await inSlices(
    onPaper(() => sheetParts(figures)),
    (part) => paper.append(drawnOnce(part)),
  );
  return paper;
}
