import { render } from "preact";
import "./ui";
import { App } from "./app/App";

render(<App />, document.body);
