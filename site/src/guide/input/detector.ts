import { BarcodeDetector, prepareZXingModule } from "barcode-detector/ponyfill";
import readerURL from "zxing-wasm/reader/zxing_reader.wasm";

// Left alone, the library would fetch its WebAssembly from a public host.
prepareZXingModule({ overrides: { locateFile: () => new URL(readerURL, import.meta.url).href } });

const detector = new BarcodeDetector();

/** The codes in sight, the one nearest the middle of the picture first. */
export async function readCodes(video: HTMLVideoElement): Promise<string[]> {
  const offCentre = ({ x, y, width, height }: DOMRectReadOnly) =>
    Math.hypot(x + (width - video.videoWidth) / 2, y + (height - video.videoHeight) / 2);
  const found = await detector.detect(video);
  return found.sort((a, b) => offCentre(a.boundingBox) - offCentre(b.boundingBox)).map((code) => code.rawValue);
}
