/** Pictures of a load: in three dimensions and from above, with WebGL or without. */
export { copyCanvas } from "./Canvas";
export { type Viewpoint, viewpoints } from "./framing";
export { glassPath, palletHeightMM } from "./freight";
export { LoadView } from "./LoadView";
export { Lens, type Pixel, svgPoints } from "./lens";
export { PlanView } from "./PlanView";
export { isLight, type LoadProps, type Solid, subdued } from "./picture";
export { roundAxis, surfacesSeen } from "./round";
export {
  type Axis,
  axes,
  type Bounds,
  between,
  boundsOf,
  dot,
  faceOf,
  facesSeen,
  firstHit,
  type Vector,
  vector,
} from "./space";
export { Thumbnail } from "./Thumbnail";
export { deckOf, type ShownUnit, ShownUnits } from "./units";
export { useViewport } from "./useViewport";
