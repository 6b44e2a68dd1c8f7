import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";
import { plural } from "./grammar";

/** `who` names the parcels in the way, and is empty if there are none. */
type Wording = (who: string, found: number, limit: number) => string;

const wordings = <Rule extends string>(table: Record<Rule, Wording>) => table;

export const breaches = {
  more: (count: number) => ` and ${formatNumber(count)} more`,
  other: (rule: string) => `It breaks the rule “${rule}”.`,
  rules: wordings({
    orientation: () => "Turning: it may not lie this way round.",
    tipping: (_, kg, most) =>
      `Tipping: ${most ? `it weighs ${formatWeight(kg)}, and nothing over ${formatWeight(most)} is tipped` : "it is too heavy to tip"}.`,
    door: () => "Door: this way round it does not pass through the opening.",
    payload: (_, kg, most) =>
      `Payload: the cargo would weigh ${most ? `${formatWeight(kg)}, and the limit is ${formatWeight(most)}` : "too much"}.`,
    bounds: (_, top, most) =>
      most
        ? `Height: its top is at ${formatLength(top)}, and the limit is ${formatLength(most)}.`
        : "Bounds: it sticks out of the load space.",
    refused: () => "A piece of this size did not fit here before.",
    lifting: (_, kg, most) =>
      `Lifting: ${most ? `${formatWeight(kg)} may not be lifted above ${formatLength(most)}` : "it is too heavy to lift this high"}.`,
    floor_only: () => "Floor only: it must stand on the floor.",
    pin: () => "Pin: it is in the way of a pinned piece.",
    overlap: (who) => `Overlap: it runs into ${who || "a fixture or cargo that was on board"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Support: ${formatPercent(held)} of its base is held, and it needs ${formatPercent(least)}.`
        : "Support: too little of its base is held.",
    vinyl: (who) => `Vinyl: only vinyl may lie on ${who || "vinyl"}.`,
    fragile: (who) => `Fragile: only fragile pieces may lie on ${who || "a fragile one"}.`,
    bearing: (who) => `Weight: ${who ? `too much for ${who} or what is below` : "what is below cannot carry it"}.`,
    blocked: (who) => `Blocked: it and ${who || "other cargo"} cannot both go in and come out in turn.`,
    path: (who) => `Way in: ${who ? `it and ${who} leave each other no` : "there is no"} way from the door.`,
    reach: (who, _, most) =>
      `Reach: with ${who || "other cargo"}, the loader must lean in ${most ? `over ${formatLength(most)}` : "too far"}.`,
    tolerance: (who) => `Tolerance: too tight${who && ` beside ${who}`} if sizes are a little off.`,
    sequence: () => "Order: it lies on cargo that comes out before it.",
    unseated: (who) => `Nothing holds ${who} now: to be loaded again, next.`,
    settled: (who) => `Check ${who}: what lay on it is now at another height.`,
    undermined: (who) => `Support: too little is left under ${who}.`,
    axles: () => "Axles: an axle would be overloaded.",
    consignment: () => "Consignment: its pieces must travel together.",
  }),
};

export const editor = {
  bringBack: "Let the planner place it",
  chooseAnother: "Find another piece",
  confirmed: "That piece is already in the vehicle.",
  done: "Done",
  edits: {
    fits: "It fits here",
    displaces: "Others would have to move",
    breaks: "Not here",
    impossible: "Not here",
  },
  facts: {
    fits: "No rule is broken here",
    displaces: "This spot is a risk",
    breaks: "This spot is a risk",
    impossible: "It cannot be there",
  },
  find: "Find a piece",
  hint: "Tap a piece, then drag it or use the buttons. What you put down is pinned.",
  keys: "Keys: [ and ] choose; arrows, Page Up and Page Down move; R turns, T tips; Enter puts it down, Escape back; P pins; Delete leaves out.",
  leaveOut: "Leave out",
  next: "Next piece",
  notFound: "No piece that can still be moved has that in its id or name.",
  onTop: (count: number) => `${plural(count, "piece")} on top of it will be placed anew.`,
  outside: (count: number) => `Not on the vehicle (${formatNumber(count)})`,
  picker: "Where the piece is",
  pickerHint: "Tap where it is, or drag it there.",
  picture: "The plan. Choose a piece, and drag it or move it with the keys.",
  pin: "Pin",
  pinned: "Pinned",
  planRest: "Plan the rest",
  previous: "Previous piece",
  pushedOut: (count: number) => `That leaves no room for ${plural(count, "piece")}. Plan the rest, or undo.`,
  putBack: "Put it back",
  putHere: "Put it here",
  redo: "Redo",
  searching: "Planning round the pins…",
  shown: "Pieces shown, in loading order",
  steps: {
    in: "Front",
    out: "Door",
    left: "Left",
    right: "Right",
    up: "Higher",
    down: "Lower",
    turn: "Turn",
    tip: "Tip",
  },
  tally: (placed: number, all: number, pinned: number) =>
    `${formatNumber(placed)} of ${formatNumber(all)} placed · ${formatNumber(pinned)} pinned`,
  title: "Edit the plan",
  under: (count: number) => `${plural(count, "piece")} under it will be pinned with it.`,
  undo: "Undo",
  unpin: "Unpin",
};
