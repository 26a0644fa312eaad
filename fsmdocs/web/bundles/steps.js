// All that a page needs to show figures and step through them. Keep it small.

import { define } from "../core/elements.js";
import { Diagram } from "../core/figure/diagram.js";
import { Downloads } from "../core/figure/downloads.js";
import { Stage } from "../core/figure/stage.js";
import { watchLinks } from "../core/player/links.js";
import { showMembers } from "../core/player/members.js";
import { Player } from "../core/player/player.js";

// Each element is defined after those that it holds.
define("fsm-diagram", Diagram);
define("fsm-downloads", Downloads);
define("fsm-stage", Stage);
if (define("fsm-steps", Player)) {
  watchLinks();
  showMembers();
}
