export type Coordinates = { lat: number; lng: number };

/** Kilometres east and south of the map's centre. */
export type MapPoint = { x: number; y: number };

const kmPerDegree = 111.195;
const smallestSpanKM = 0.2;

/** Flattens places onto a local map with north up. A route may cross the date line. */
export function flatten(places: readonly Coordinates[]): { points: MapPoint[]; width: number; height: number } {
  const firstLng = places[0]?.lng ?? 0;
  const lngs = places.map((place) => ((place.lng - firstLng + 540) % 360) - 180);
  const lats = places.map((place) => place.lat);
  const [west, east] = [Math.min(...lngs), Math.max(...lngs)];
  const [south, north] = [Math.min(...lats), Math.max(...lats)];
  const middleLat = (south + north) / 2;
  const kmPerLng = kmPerDegree * Math.cos((middleLat * Math.PI) / 180);
  return {
    points: places.map((place, i) => ({
      x: ((lngs[i] ?? 0) - (west + east) / 2) * kmPerLng,
      y: (middleLat - place.lat) * kmPerDegree,
    })),
    width: Math.max(smallestSpanKM, (east - west) * kmPerLng),
    height: Math.max(smallestSpanKM, (north - south) * kmPerDegree),
  };
}
