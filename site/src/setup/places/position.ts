import type { Location } from "../../core/types";

const number = String.raw`(-?\d{1,3}\.\d+)`;

/** Where map links keep a position, the pin's before the view's. */
const links = [
  `!3d${number}!4d${number}`,
  `mlat=${number}&mlon=${number}`,
  String.raw`[?&](?:q|query|ll|destination|daddr|coordinate|cp)=(?:loc:)?${number}[,~][+\s]*${number}`,
  String.raw`(?:@|^geo:|/(?:place|search)/|/link/\w+/(?:[^,]*,)?)${number},[+\s]*${number}`,
  String.raw`map=[\d.]+/${number}/${number}`,
].map((pattern) => new RegExp(pattern));

const pair = /^\(?(-?\d{1,3}\.\d+)°?[,;\s]+(-?\d{1,3}\.\d+)°?\)?$|^(-?\d{1,3},\d+)[,;]?[;\s]\s*(-?\d{1,3},\d+)$/;
const angle = String.raw`(\d+(?:\.\d+)?)\s*°?\s*(?:(\d+(?:\.\d+)?)\s*['′’]\s*)?(?:(\d+(?:\.\d+)?)\s*["″”]\s*)?`;
const compass = new RegExp(String.raw`^${angle}([NS])[,;\s]*${angle}([EW])$`, "i");

/** Reads coordinates, latitude first, or a map link that holds them. A link is never opened. */
export function parsePosition(pasted: string): Location | undefined {
  const text = pasted.trim().replaceAll("−", "-").replace(/%2C/gi, ",").replaceAll("%20", " ");
  const [lat, lng] = fromCompass(text) ?? fromNumbers(text);
  return lat !== undefined && lng !== undefined && Math.abs(lat) <= 90 && Math.abs(lng) <= 180
    ? { lat, lng }
    : undefined;
}

function fromNumbers(text: string): number[] {
  const found = [pair, ...links].map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  const numbers = found.slice(1).flatMap((part) => (part ? [Number(part.replace(",", "."))] : []));
  // Yandex puts the longitude first.
  return /\/\/(\w+\.)?yandex\./.test(text) ? numbers.reverse() : numbers;
}

function fromCompass(text: string): number[] | undefined {
  const parts = compass.exec(text);
  if (!parts) return undefined;
  return [parts.slice(1, 5), parts.slice(5)].map(
    ([degrees, minutes = 0, seconds = 0, side = ""]) =>
      (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600) * (/[SW]/i.test(side) ? -1 : 1),
  );
}
