import { preference } from "../preferences";

const ways = ["list", "blank", "fleet", "robot"] as const;

/** A way to begin a job. */
export type Way = (typeof ways)[number];

export const lastWay = preference<Way>("way", ways, "list");

/** The ways to begin, with the one that this tablet last used first. */
export function waysInOrder(): Way[] {
  const last = lastWay.peek();
  return [last, ...ways.filter((way) => way !== last)];
}
