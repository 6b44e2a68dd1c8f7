import { formatNumber } from "../i18n";
import { copyCanvas, isLight } from "../scene";
import { download } from "../ui";
import { stageText as text } from "./strings";

export interface LegendLine {
  color: string;
  mark: string;
  label: string;
  count: number;
}

interface Caption {
  title: string;
  facts: string;
  legend: readonly LegendLine[];
}

/** In the picture's own units, each of which is two pixels. */
const page = { width: 1000, margin: 24, head: 84, line: 30, columns: 3, tallestScene: 620 };
const sharpness = 2;
// A longer legend would dwarf the load.
const mostLines = 60;

/** Saves the scene as it is on screen, between its title and its legend, as a PNG. */
export async function savePicture(scene: HTMLElement, { title, facts, legend }: Caption): Promise<void> {
  const { width, margin, head, line, columns, tallestScene } = page;
  const inner = width - 2 * margin;
  const scale = Math.min(inner / scene.clientWidth, tallestScene / scene.clientHeight);
  const lines = legend.slice(0, mostLines);
  const legendTop = head + scene.clientHeight * scale + margin;
  const rows = Math.ceil(lines.length / columns);
  const canvas = document.createElement("canvas");
  canvas.width = width * sharpness;
  canvas.height = (legendTop + (rows + Number(legend.length > mostLines)) * line + margin / 2) * sharpness;
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error(text.notSaved);

  const style = getComputedStyle(scene);
  const write = (words: string, font: string, x: number, y: number, room: number, color = style.color) => {
    pen.font = `${font} ${style.fontFamily}`;
    pen.fillStyle = color;
    const letters = [...words];
    let shown = words;
    while (pen.measureText(shown).width > room && letters.pop()) shown = `${letters.join("")}…`;
    pen.fillText(shown, x, y);
  };
  pen.scale(sharpness, sharpness);
  pen.fillStyle = style.getPropertyValue("--surface");
  pen.fillRect(0, 0, width, canvas.height);
  write(title, "700 26px", margin, 42, inner);
  write(facts, "16px", margin, 68, inner);

  pen.save();
  pen.translate((width - scene.clientWidth * scale) / 2, head);
  pen.scale(scale, scale);
  pen.beginPath();
  pen.rect(0, 0, scene.clientWidth, scene.clientHeight);
  pen.clip();
  for (const layer of scene.querySelectorAll("canvas, polygon, path, text")) {
    if (layer instanceof HTMLCanvasElement) copyCanvas(pen, layer);
    else if (!layer.closest(".scene-tag")) trace(pen, layer);
  }
  pen.restore();

  lines.forEach(({ color, mark, label, count }, index) => {
    const [x, y] = [margin + (Math.floor(index / rows) * inner) / columns, legendTop + (index % rows) * line];
    pen.fillStyle = color;
    pen.fillRect(x, y - 17, 40, 24);
    pen.textAlign = "center";
    write(mark, "700 14px", x + 20, y, 40, isLight(color) ? "#000000" : "#ffffff");
    pen.textAlign = "start";
    write(label, "15px", x + 48, y, inner / columns - 130);
    pen.textAlign = "end";
    write(formatNumber(count), "700 15px", x + inner / columns - 28, y, 54);
    pen.textAlign = "start";
  });
  if (legend.length > mostLines)
    write(text.moreLines(legend.length - mostLines), "15px", margin, legendTop + rows * line, inner);

  const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!png) throw new Error(text.notSaved);
  download(`${title}.png`, png);
}

/** Copies one shape of an SVG, as the style sheets paint it. */
function trace(pen: CanvasRenderingContext2D, shape: Element): void {
  const style = getComputedStyle(shape);
  const [x, y] = [Number(shape.getAttribute("x")), Number(shape.getAttribute("y"))];
  const words = shape.tagName === "text" ? shape.textContent : undefined;
  const path = new Path2D(shape.getAttribute("d") ?? `M${shape.getAttribute("points") ?? "0,0"}z`);
  pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  pen.textAlign = "center";
  pen.lineJoin = "round";
  pen.lineWidth = Number.parseFloat(style.strokeWidth);
  pen.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  const fill = () => {
    if (style.fill === "none") return;
    [pen.fillStyle, pen.globalAlpha] = [style.fill, Number(style.fillOpacity)];
    if (words) pen.fillText(words, x, y);
    else pen.fill(path);
  };
  const stroke = () => {
    if (style.stroke === "none") return;
    [pen.strokeStyle, pen.globalAlpha] = [style.stroke, Number(style.strokeOpacity)];
    if (words) pen.strokeText(words, x, y);
    else pen.stroke(path);
  };
  for (const paint of words ? [stroke, fill] : [fill, stroke]) paint();
  pen.globalAlpha = 1;
}
