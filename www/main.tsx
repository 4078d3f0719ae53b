import { render } from "preact";
import { App } from "./shell/app.tsx";
import { Visit } from "./state/visit.ts";
import { Workbench } from "./state/workbench.ts";
import "./styles/page.css";

const bench = new Workbench();
const visit = new Visit(bench);
await visit.start();
render(<App bench={bench} visit={visit} />, document.body);
