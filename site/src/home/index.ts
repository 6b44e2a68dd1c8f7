/** The first screen. */
export { HomeScreen } from "./HomeScreen";
