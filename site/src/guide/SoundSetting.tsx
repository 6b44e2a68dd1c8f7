import { Switch } from "../ui";
import { sound } from "./input/sound";
import { text } from "./strings";

export function SoundSetting() {
  const choose = (on: boolean) => {
    sound.value = on ? "on" : "off";
  };
  return <Switch label={text.sound} checked={sound.value === "on"} onChange={choose} />;
}
