export const scene = {
  cab: "Front",
  door: "Door",
  left: "Left",
  resetView: "Reset view",
  right: "Right",
};
