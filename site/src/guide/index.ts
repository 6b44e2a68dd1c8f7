/** The screen at the truck's door. */
export { GuideScreen } from "./GuideScreen";
export { RunTrouble } from "./RunTrouble";
export { SoundSetting } from "./SoundSetting";
