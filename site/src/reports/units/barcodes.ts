// Loaded only when labels are wanted. It is the writing half of the library that reads codes at the dock.
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";
import writerURL from "zxing-wasm/writer/zxing_writer.wasm";

// Left alone, the library would fetch its WebAssembly from a public host.
prepareZXingModule({ overrides: { locateFile: () => writerURL } });

/** A symbol as an SVG path, in modules. */
export interface Marks {
  path: string;
  width: number;
  height: number;
}

/** A QR code for a camera, and bars for a laser scanner if they can hold the code. */
export interface Barcodes {
  square: Marks;
  bars: Marks | undefined;
}

// With more, a bar across the label would be under 0.25 mm, which is two dots of a label printer.
const fitsBars = /^[ -~]{1,26}$/;

export async function barcodesOf(code: string): Promise<Barcodes> {
  return {
    square: await marksOf(code, "QRCode"),
    bars: fitsBars.test(code) ? await marksOf(code, "Code128") : undefined,
  };
}

async function marksOf(code: string, format: "QRCode" | "Code128"): Promise<Marks> {
  const { symbol, error } = await writeBarcode(code, { format });
  if (error) throw new Error(`${code}: ${error}`);
  const { data, width } = symbol;
  const height = format === "QRCode" ? symbol.height : 1;
  let path = "";
  for (let y = 0; y < height; y++) {
    const row = Array.from(data.subarray(y * width, (y + 1) * width), (light) => (light ? " " : "#")).join("");
    for (const { index, 0: dark } of row.matchAll(/#+/g)) path += `M${index} ${y}h${dark.length}v1H${index}z`;
  }
  return { path, width, height };
}
