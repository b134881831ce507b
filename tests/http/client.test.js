// One process runs them all, since loading the engines takes longer than most of these files do.
import "./request.cases.js";
import "./reply.cases.js";
import "./redirect.cases.js";
import "./retry.cases.js";
import "./cache.cases.js";
import "./cache-rules.cases.js";
import "./sharing.cases.js";
import "./secrets.cases.js";
import "./batch.cases.js";
import "./pages.cases.js";
import "./sign-in.cases.js";
import "./bodies.cases.js";
import "./outages.cases.js";
import "./forwarding.cases.js";
import "./manual.cases.js";
