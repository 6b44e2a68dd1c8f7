import { Switch } from "../ui";
import { play, sound } from "./input/sound";
import { text } from "./strings";

export function SoundSetting() {
  return (
    <Switch
      label={text.sound}
      hint={text.soundHint}
      checked={sound.value === "on"}
      onChange={(on) => {
        sound.value = on ? "on" : "off";
        if (on) play("right");
      }}
    />
  );
}
