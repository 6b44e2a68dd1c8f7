import type { Job, Stop } from "../core";

/** A round figure for how much longer roads are than straight lines. */
const usualDetour = 1.3;

/** What the Roads panel may change. */
export type RoadFields = Pick<Job, "detour" | "speed_kmh" | "distances" | "durations" | "road_source">;

export function withUsualDetour(job: Job): Job {
  return job.detour || job.distances?.length ? job : { ...job, detour: usualDetour };
}

type Place = Pick<Stop, "lat" | "lng"> | undefined;

const samePlace = (a: Place, b: Place) => a?.lat === b?.lat && a?.lng === b?.lng;

/** Whether a table for one job's places is right for the other's, row by row. */
export function samePlaces(a: Job, b: Job): boolean {
  const [these = [], those = []] = [a.stops, b.stops];
  return (
    samePlace(a.depot, b.depot) && these.length === those.length && these.every((stop, i) => samePlace(stop, those[i]))
  );
}

/** Takes a table of roads from an edit that moved or added a place. Its source stays, and so tells what was lost. */
export function withoutOutdatedRoads(before: Job, after: Job): Job {
  const kept = (table: "distances" | "durations") => !!after[table] && after[table] === before[table];
  if (!after.road_source || !(kept("distances") || kept("durations")) || samePlaces(before, after)) return after;
  return { ...after, distances: undefined, durations: undefined };
}
