import { formatNumber } from "../format";
import { form, plural } from "./grammar";

export const metrics = {
  better: "better",
  higher: "Higher is better.",
  hint: "Beside it stands the same job packed by the research paper’s method that Stowline builds on. A tick marks the better figure.",
  lower: "Lower is better.",
  measure: "Measure",
  metrics: {
    density: {
      name: "Tightness (density)",
      meaning: "How much of the space that the load takes up is cargo and not air.",
    },
    vu: { name: "Vehicle filled (VU)", meaning: "The pieces’ volume, as a share of the whole load space." },
    evu: {
      name: "Outline of the load (EVU)",
      meaning: "One box drawn round the whole load, as a share of the usable space.",
    },
    vpr: {
      name: "Space used up (VPR)",
      meaning: "The pieces and the gaps shut in behind them, as a share of the usable space.",
    },
    m2: {
      name: "Held on three sides (M2)",
      meaning: "Pieces that touch a wall or a neighbour on three or four sides.",
    },
    dsc: { name: "Firmly wedged (DSC)", meaning: "Pieces with over three quarters of their side area in contact." },
  },
  ours: "This plan",
  paper: "Paper’s method",
  placed: "Pieces that fit",
  title: "How good is this plan?",
  unequal: "The two load different pieces, so the room they take cannot be compared.",
};

export const overview = {
  carries: (load: string, strength: string) => `carries ${load} of ${strength}`,
  colorBy: "Colour by",
  colorings: { stop: "Stop", weight: "Weight", crush: "Crush" },
  crushBands: ["Nothing on top", "Up to ¼ of its strength", "Up to ½", "Up to ¾", "Over ¾"],
  edit: "Edit job",
  editPlan: "Edit the plan",
  improve: "Search longer",
  leftBehind: (count: number) => `${plural(count, "piece")} will not be on this vehicle`,
  legend: "Legend; tap a line to pick those pieces out",
  loadPicture: (count: number) => `The load with ${plural(count, "piece")}`,
  nextTruck: "Plan for the next vehicle",
  noStop: "No stop",
  noWeight: "No weight",
  opening: "Opening the plan…",
  parcel: "Piece",
  pickHint: "Drag to turn the vehicle. Tap a piece for its details.",
  reports: "Reports",
  resume: "Go on loading",
  ridingAlong: "Cancelled: back to the depot",
  searching: "Looking for a better plan…",
  size: "Size",
  start: "Start loading",
  startAnyway: "Start without them",
  step: "Pieces shown, in loading order",
  stepBack: "One piece fewer",
  stepOn: "One piece more",
  stop: "Stop",
  unnamed: "Unnamed job",
  weightBand: (from: string | undefined, to: string | undefined, unit: string) =>
    from === undefined
      ? `Under ${to} ${unit}`
      : to === undefined
        ? `${from} ${unit} or more`
        : `${from} to ${to} ${unit}`,
  why: "Why",
};

/** Why a parcel is not on the vehicle. */
export const reasons = {
  aside: "Set aside",
  axles: "Would overload an axle",
  bearing: "Would crush the pieces below",
  cancelled: "Its stop is cancelled",
  consignment: "Its consignment does not all fit",
  damaged: "Damaged",
  handed: "Goes on another vehicle",
  late: "Came after loading ended",
  left_out: "Left out of the plan",
  missing: "Missing",
  no_road: "No road leads to its stop",
  no_room: "No spot left",
  no_space: "No spot left",
  overdue: "Its stop is already loaded",
  payload: "Over the payload",
  too_large: "Too large for this vehicle",
  unread: "Not measured by the robot",
  withdrawn: "Left out on another tablet, reason unknown",
};

export const route = {
  apply: "Plan with this order",
  cancelled: "cancelled",
  changed: "The plan still follows the old order.",
  depot: "Depot",
  discard: "Keep the old order",
  doNotDrive: (stops: string) => `Cancelled, do not drive there: ${stops}`,
  earlier: "Deliver earlier",
  editHint:
    "The last stop is loaded first. To change the order, drag a stop by its grip, or tap it and use the buttons.",
  fixedHint: "Loading has begun, so the order is fixed.",
  later: "Deliver later",
  map: (stops: number) => `Map of the round through ${plural(stops, "stop")}`,
  moveTo: "Place in the round",
  north: "N",
  order: "Stops in delivery order",
  position: (number: number) => `Deliver as no. ${number}`,
  reverse: "Reverse",
  shortest: "Shortest round",
  stillAboard: (count: number) => `Still on board, marked ×: ${plural(count, "piece")}. Bring back to the depot.`,
  tapAStop: "Tap a stop to move it",
  title: "Delivery route",
  unlocated: (count: number, all: number): string =>
    count === all
      ? "No stop has coordinates, so there is no map."
      : `The map leaves out ${plural(count, "stop")} with no coordinates.`,
  zoomIn: "Zoom in on the selected stop",
  zoomOut: "Zoom out",
};

export const verdict = {
  afterStop: (stop: string) => `After stop ${stop}`,
  atDepot: "Before leaving the depot",
  axleLoads: "Axle loads",
  axleOver: "An axle is overloaded",
  axles: {
    front: "Front axle",
    rear: "Rear axle",
    steer: "Steer axle",
    drive: "Drive axle",
    trailer: "Trailer axles",
    king_pin: "King pin",
  },
  axlesWithin: "Axles within their limits",
  bar: (fromDoor: string, height: string) => `across, ${fromDoor} from the door and ${height} up.`,
  blocking: (size: string, fromDoor: string, fromLeft: string) =>
    `in the gap of ${size}, ${fromDoor} from the door and ${fromLeft} from the left wall.`,
  boards: (fromDoor: string, height: string | undefined) =>
    `and boards across, ${fromDoor} from the door, from ${height ? `${height} up` : "the floor"} to the roof. A net has no room here, so fill the gaps behind them.`,
  cargo: (weight: string) => `Cargo ${weight}`,
  caveat:
    "Heavy, tall and long pieces are judged at the forces of EN 12195-1, and the rest by a rough model of ordinary driving. It is advice, certified by no securing standard. The driver decides what the load needs.",
  costs: {
    tolerance_mm: "Without it, a piece that is a little over its size may jam.",
    max_reach_mm: "Without it, the loader must lean further, or climb.",
    heavy_kg: "Without it, heavy pieces are lifted high.",
    tipped_strength: "Without it, a carton on its side may be crushed.",
    max_tipped_kg: "Without it, a heavy piece must be laid on its side.",
    within_axles: "Without it, an axle will be overloaded.",
  },
  filled: (share: string) => `${share} of the space is used`,
  fit: (placed: number, all: number) =>
    placed === all
      ? form(all, { one: "The piece fits", other: `All ${formatNumber(all)} pieces fit` })
      : `${formatNumber(placed)} of ${plural(all, "piece")} fit`,
  follows: "Draw it up to the load again after each stop.",
  going: (placed: number, all: number) => `${formatNumber(placed)} of ${plural(all, "piece")} on this vehicle`,
  holds: (count: number, way: string) => `Keeps ${plural(count, "piece")} from going ${way}.`,
  least: (weight: string) => `${weight} at its lightest`,
  legPicture: (when: string) => `The load and its securing: ${when}`,
  lightEnRoute: "After a stop on the way",
  loose: (count: number) => `${plural(count, "piece")} could fall in ordinary driving (0.3 g)`,
  looseLater: (count: number) => `Up to ${plural(count, "piece")} could fall after a stop, in ordinary driving (0.3 g)`,
  means: { bar: "Bar", net: "Net", blocking: "Blocking", strap: "Straps" },
  net: (fromDoor: string) => `over the load and down any open face, ${fromDoor} from the door.`,
  noAxles: "Axle loads are not known",
  overPayload: "Over the payload",
  peakAfter: (stop: string) => `heaviest after ${stop}`,
  planned: (placed: number, all: number) => `${formatNumber(placed)} of ${plural(all, "piece")} have a spot so far`,
  rules: {
    tolerance_mm: "the room kept for size errors",
    max_reach_mm: "the loader’s reach",
    heavy_kg: "the lifting limit",
    tipped_strength: "the lower strength of tipped cartons",
    max_tipped_kg: "the limit on tipping heavy pieces",
    within_axles: "the axle limit",
  },
  securing: "Securing",
  slides: "Secure the heavy or tall pieces",
  slidesHint: "It should stand in ordinary driving (0.3 g), but not in an emergency stop or a swerve",
  standing: {
    stands: "It should stand in ordinary driving",
    secure_en_route: "Secure it on the way",
    secure_now: "Secure it before leaving",
  },
  standsHint: "As loaded and after every stop, at 0.3 g. An emergency stop may shift pieces.",
  strap: (count: number, fromDoor: string, daN: number, friction: number) =>
    `over the top: ${formatNumber(count)}, spread ${fromDoor} from the door, each pulled to ${formatNumber(daN)} daN (friction ${friction}).`,
  strapsOffFragile: "Fragile goods: keep the straps off them, with a board or edge protectors.",
  strapsOnMats: (count: number) => `On anti-slip mats, ${formatNumber(count)} will do.`,
  strapsReach: "Pack up whatever lies lower, so that they press on it, and chock what can roll.",
  title: "Verdict",
  tooLight: "too light to grip",
  untilStop: (stop: string) => `Until stop ${stop}.`,
  unweighed: "No weights are given",
  waive: "Drop it and load them",
  waiver: (rules: string, count: number) => `Only ${rules} keeps ${plural(count, "piece")} off this vehicle.`,
  ways: { door: "toward the door", cab: "toward the front", left: "left", right: "right" },
};

export const weight = {
  centre: "Centre of gravity",
  centreAt: (x: string, aside: string, left: boolean, z: string) =>
    `${x} from the front wall, ${aside} ${left ? "left" : "right"} of the middle, ${z} above the floor.`,
  centrePicture: "The load from above, with its centre of gravity",
  noAxles: "To see axle loads, give the vehicle’s axles in the set-up.",
  noCentre: "Not known, since no piece has a weight.",
  noLimit: "no limit given",
  ofLimit: (limit: string, share: string) => `of ${limit} (${share})`,
  over: (weight: string) => `${weight} over`,
  payload: "Payload",
  scanUnweighed: "Cargo that was already on board has no known weight, and is not counted.",
  title: "Weight and balance",
  unweighed: (count: number) => `No weight for ${plural(count, "piece")}`,
  unweighedHint: "The crush, payload and axle checks count them as weighing nothing.",
  warnings: {
    over_payload: { title: "Over the payload", advice: "Take pieces off before the vehicle leaves." },
    front_axle_over: {
      title: "The front axle is overloaded",
      advice: "Send heavy pieces with another vehicle, or have them loaded nearer the door.",
    },
    rear_axle_over: {
      title: "The rear axle is overloaded",
      advice: "Send heavy pieces with another vehicle, or have them loaded nearer the front.",
    },
    front_axle_light: {
      title: "Too little weight on the front axle",
      advice: "Steering may suffer. Have heavy pieces loaded nearer the front.",
    },
    drive_axle_light: {
      title: "Too little weight on the driven axle",
      advice: "The wheels may spin or lock. Have heavy pieces loaded nearer that axle.",
    },
    off_centre: { title: "The weight sits to one side", advice: "Tell the driver to take bends gently." },
    top_heavy: { title: "The weight sits high", advice: "Tell the driver, or lower the height limit in the rules." },
  },
};
