export const securingStep = {
  ahead: "Put it in now: the next cargo shuts this gap off.",
  before: "Before the next piece",
  beforeDoor: "Before the door closes",
  done: "It is in",
  more: (count: number) => `${count} more after this`,
  picture: "Where the securing goes",
  skip: "Skip",
  skipped: "Skipped. You are asked again before the door closes.",
  undone: "Undone: that securing is open again.",
};
