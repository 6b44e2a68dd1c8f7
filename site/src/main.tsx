import { render } from "preact";
import "./ui";
import { App } from "./app/App";
import { startOffline } from "./offline";

render(<App />, document.body);
void startOffline(async () => false);
