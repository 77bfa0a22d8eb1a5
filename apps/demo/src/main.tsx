import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/stix-two-text/wght.css";
import "@fontsource-variable/stix-two-text/wght-italic.css";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/code.css";
import "./styles/word.css";
import "./styles/decoders.css";
import "./styles/channels.css";
import { render } from "preact";
import { LANES } from "./lanes/lane.js";
import { App } from "./views/app.js";

LANES.code.warm();
LANES.decoding.warm();
render(<App />, document.body);
