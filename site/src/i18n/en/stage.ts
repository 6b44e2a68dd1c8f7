import { formatNumber } from "../format";

export const stage = {
  bodies: { van: "Van", rigid: "Truck", trailer: "Semi-trailer", container: "Container" },
  fill: "Fill",
  loadingMetres: "Loading metres",
  moreLines: (count: number) => `and ${formatNumber(count)} more`,
  notSaved: "This browser could not make the picture.",
  pause: "Pause",
  play: "Play the loading order",
  savePicture: "Save the picture",
  seenFrom: "Seen from",
  viewpoints: { corner: "3D", top: "Top", side: "Side", door: "Door" },
  weight: "Cargo",
};
