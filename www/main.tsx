import { render } from "preact";
import { hasLeanModule } from "#assets";
import { App } from "./shell/app.tsx";
import { Visit } from "./state/visit.ts";
import { Workbench } from "./state/workbench.ts";
import "./styles/page.css";

/** The rest of the site is stored for offline use, but not while the first view is loading. */
const offlineDelay = 4000;

const bench = new Workbench();
const visit = new Visit(bench);
void visit.start().then(() => render(<App bench={bench} visit={visit} />, document.body));

const isServedSite = import.meta.env.PROD && hasLeanModule;
if (isServedSite)
  setTimeout(() => navigator.serviceWorker?.register("service-worker.js").catch(() => {}), offlineDelay);
